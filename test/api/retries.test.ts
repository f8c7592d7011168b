import { randomUUID } from "node:crypto"
import { shopper, signIn, signInWithCookie, superAdmin } from "../support/client"
import { sql } from "../support/database"
import { newLogin, newMember, newProduct, newRegion, newStore, unique } from "../support/fixtures"
import { ADMIN } from "../support/process"
import {
  ADDRESS,
  buy,
  newCart,
  newCustomer,
  newSeller,
  orderOf,
  setPrices,
  ship,
  stockOf,
} from "../support/shopping"

let admin, region, a, b
beforeAll(async () => {
  admin = await superAdmin()
  region = await newRegion(admin)
  ;[a, b] = await Promise.all([newSeller(admin, region), newSeller(admin, region)])
})

const keyed =
  (key = randomUUID()) =>
  (client, path, body = {}, method = "POST") =>
    client.try(method, path, body, { "idempotency-key": key })
const isReplay = ({ headers }) => headers.get("idempotent-replayed") === "true"

async function paidOrder() {
  const purchase = await buy(region, [[a, 2]])
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  return purchase.partOf(a)
}

test("five copies of a refund of 500 refund 500, and leave one audit entry", async () => {
  const [order, send] = [await paidOrder(), keyed("refund-1")]
  const refund = (body) => send(a.staff, `/admin/orders/${order.id}/refund`, body)
  const answers = await Promise.all(
    [1, 2, 3, 4, 5].map(() => refund({ amount: 500, reason: "other" })),
  )
  expect((await orderOf(a.staff, order)).refunded_total).toBe(500)
  expect(answers.map(({ status, text }) => [status, text])).toEqual(
    Array(5).fill([200, answers[0].text]),
  )
  expect(answers.filter(isReplay)).toHaveLength(4)
  expect(answers.find(isReplay).headers.get("access-control-expose-headers")).toContain(
    "Idempotent-Replayed",
  )
  expect(await sql("SELECT status FROM audit_entry WHERE resource_id = $1", [order.id])).toEqual([
    { status: 200 },
  ])

  expect(isReplay(await refund({ reason: "other", amount: 500 }))).toBe(true)
  expect(await refund({ amount: 501, reason: "other" })).toMatchObject({
    status: 422,
    body: { code: "idempotency_key_reused" },
  })
})

test("a stock edit from 3 to 13 that is sent twice leaves 13", async () => {
  const [seller, send] = [await newSeller(admin, region, { stock: 3 }), keyed()]
  const edit = { variants: [{ id: seller.variant.id, inventory_change: 10 }] }
  for (let sent = 0; sent < 2; sent++) await send(seller.staff, "/admin/variants/bulk", edit)
  expect(await stockOf(seller)).toBe(13)
})

test("a refusal is not stored", async () => {
  const [purchase, send] = [await buy(region, [[a, 1]]), keyed()]
  const refund = () =>
    send(a.staff, `/admin/orders/${purchase.partOf(a).id}/refund`, { amount: 500, reason: "other" })
  expect((await refund()).status).toBe(400)
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  expect([await refund(), await refund()].map((each) => [each.status, isReplay(each)])).toEqual([
    [200, false],
    [200, true],
  ])
})

test("a deletion is replayed, though its record is gone", async () => {
  const [{ id }, send] = [await newProduct(a.staff), keyed()]
  const remove = () => send(a.staff, `/admin/products/${id}`, undefined, "DELETE")
  const [first, second] = [await remove(), await remove()]
  expect([second.status, second.text, isReplay(second)]).toEqual([200, first.text, true])
})

test("an upload is told from another by its files", async () => {
  const send = keyed()
  function upload(last) {
    const form = new FormData()
    form.append("files", new Blob(["x".repeat(300_000), last]), "list.csv")
    return send(a.staff, "/admin/uploads/protected", form)
  }
  const [first, second, other] = [await upload("1"), await upload("1"), await upload("2")]
  expect([first.status, second.text, other.status]).toEqual([200, first.text, 422])
})

test("a route with Medusa's own keys takes a client's too, and still gives its own", async () => {
  const [order, send] = [await paidOrder(), keyed()]
  await ship(a.staff, order)
  const [path, body] = [
    `/admin/orders/${order.id}/return`,
    { items: [{ item_id: order.items[0].id, quantity: 1 }] },
  ]
  const [first, second] = [await send(a.staff, path, body), await send(a.staff, path, body)]
  const issued = first.headers.get("idempotency-key")
  expect([isReplay(second), second.headers.get("idempotency-key")]).toEqual([true, issued])
  for (let sent = 0; sent < 2; sent++) {
    const answer = await keyed(issued)(a.staff, path, body)
    expect([answer.status, isReplay(answer)]).toEqual([200, false])
  }
  expect((await orderOf(a.staff, order)).returns).toHaveLength(1)
})

test("a refused completion keeps the cart's new figures, and a successful one is replayed", async () => {
  const [seller, send] = [await newSeller(admin, region), keyed()]
  const path = `/store/carts/${(await newCart(region, [[seller, 1]])).id}`
  await setPrices(seller, 2000)
  expect((await send(shopper(), `${path}/complete`)).status).toBe(400)
  expect((await shopper().get(path)).cart.subtotal).toBe(2000)
  await shopper().post(`${path}/payment-sessions`)
  const first = await send(shopper(), `${path}/complete`)
  const second = await send(shopper(), `${path}/complete`)
  expect([first.body.type, isReplay(second), second.text]).toEqual(["order", true, first.text])
})

describe("whose key it is", () => {
  const draft = { title: "One title" }

  test("each user's is their own, as is a super-admin's in each store that they view", async () => {
    const [send, viewer] = [keyed(), await signInWithCookie(ADMIN)]
    const colleague = (await newMember(a)).staff
    const make = async (client) => (await send(client, "/admin/products", draft)).body.product
    const made = [await make(a.staff), await make(colleague), await make(b.staff)]
    for (const { id } of [a, b]) {
      await send(viewer, `/admin/stores/${id}/view`)
      made.push(await make(viewer))
      await viewer.delete("/admin/store-view")
    }
    expect(made.map(({ store_id }) => store_id)).toEqual([a.id, a.id, b.id, a.id, b.id])
    expect(new Set(made.map(({ id }) => id)).size).toBe(5)
    expect((await make(await signIn(a.login))).id).toBe(made[0].id)
  })

  test("a user whose role has changed since is not shown the answer", async () => {
    const [send, store] = [keyed(), await newStore(admin)]
    const { user, staff } = await newMember(store, "admin")
    await send(staff, "/admin/products", draft)
    await store.staff.post(`/admin/users/${user.id}`, { role: "member" })
    expect((await send(staff, "/admin/products", draft)).status).toBe(422)
  })

  test("each customer's is their own", async () => {
    const [send, address] = [keyed("1"), { ...ADDRESS, country_code: "us", postal_code: "1" }]
    for (const { customer, client } of [await newCustomer(), await newCustomer()]) {
      await send(client, "/store/customers/me/addresses", { address })
      const { body } = await send(client, "/store/customers/me/addresses", { address })
      expect([body.customer.id, body.customer.shipping_addresses.length]).toEqual([customer.id, 1])
    }
  })

  test.each([
    [randomUUID(), 1],
    ["cart-1", 2],
    ["00000000-0000-0000-0000-000000000000", 2],
  ])("a guest's counts only if it is a UUID (%#)", async (key, carts) => {
    const make = async () =>
      (await keyed(key)(shopper(), "/store/carts", { region_id: region.id })).body.cart.id
    expect(new Set([await make(), await make()]).size).toBe(carts)
  })
})

describe("secrets", () => {
  test("a sign-in runs again", async () => {
    const send = keyed()
    for (let sent = 0; sent < 2; sent++) {
      const answer = await send(shopper(), "/admin/auth", a.login)
      expect([isReplay(answer), answer.headers.has("set-cookie")]).toEqual([false, true])
    }
  })

  test("an answer with a token or a signed link replays as 409", async () => {
    const { key: file_key } = await a.staff.upload("a.csv", "a", "/admin/uploads/protected")
    for (const [path, body] of [
      [`/admin/users/${a.user.id}`, { api_token: unique("a-token-that-is-long-enough") }],
      ["/admin/uploads/download-url", { file_key }],
    ]) {
      const send = keyed()
      expect((await send(a.staff, path, body)).status).toBe(200)
      expect(await send(a.staff, path, body)).toMatchObject({
        status: 409,
        body: { code: "idempotency_answer_not_kept" },
      })
    }
  })

  test("the table shows neither the key, nor the body, nor the answer", async () => {
    const [key, login] = [randomUUID(), newLogin()]
    const signUp = () =>
      keyed(key)(shopper(), "/store/customers", { ...login, first_name: "A", last_name: "B" })
    expect([(await signUp()).status, isReplay(await signUp())]).toEqual([200, true])
    const rows = await sql(
      "SELECT id, fingerprint, encode(answer, 'escape') FROM markethall_keyed_write",
    )
    for (const text of [key, login.password, login.email])
      expect(JSON.stringify(rows)).not.toContain(text)
  })
})
