import fs from "node:fs"
import { shopper, superAdmin } from "../../support/client"
import { idsOf, newProduct, newRegion } from "../../support/fixtures"
import { linkIn, writtenMail } from "../../support/mail"
import { ADMIN } from "../../support/process"
import { paidPurchase, regionWithAddress, replacing } from "../../support/sales"
import { buy, newGiftCard, newSeller, orderOf } from "../../support/shopping"

let admin, region, address, a, b
beforeAll(async () => {
  admin = await superAdmin()
  ;({ region, address } = await regionWithAddress(admin, "lu", "1234"))
  ;[a, b] = await Promise.all([newSeller(admin, region), newSeller(admin, region)])
})

const mailTo = (email, subject) => writtenMail(process.env.TEST_DATA_DIR, email, subject)
const problemsOf = async ({ id }) =>
  (await a.staff.get(`/admin/shipping-states?order_id=${id}`)).shipping_states[id].address_problems
const changesOf = async ({ id }) =>
  (await a.staff.get(`/admin/orders/${id}/address-changes`)).address_changes

test("an order with no usable address is accepted, and is marked until the address is corrected", async () => {
  const purchase = await buy(region, [[a, 1]], { shipping_address: undefined })
  const order = purchase.partOf(a)
  expect((await problemsOf(order)).map(({ field }) => field)).toEqual([
    "first_name",
    "address_1",
    "postal_code",
    "city",
  ])
  expect(await mailTo(a.login.email, `New order #${purchase.display_id}\n`)).toContain(
    "no usable delivery address",
  )
  await admin.post(`/admin/orders/${purchase.id}`, { shipping_address: address })
  expect(await problemsOf(order)).toEqual([])
})

test("a change on a store order reaches the shopper, the other store and a waiting replacement, once", async () => {
  const purchase = await paidPurchase(
    admin,
    region,
    [
      [a, 1],
      [b, 1],
    ],
    { shipping_address: address },
  )
  const order = purchase.partOf(a)
  const path = `/admin/orders/${order.id}`
  await a.staff.post(`${path}/ship`)
  await a.staff.post(`${path}/claims`, replacing(order, a.variant))
  const change = { shipping_address: { address_1: "2 New Street" } }
  await admin.post(path, change)
  await admin.post(path, change)

  expect((await orderOf(b.staff, purchase.partOf(b))).shipping_address).toMatchObject({
    ...address,
    address_1: "2 New Street",
  })
  expect(await a.staff.get(`${path}/packing-slip`)).toContain("2 New Street")
  expect(await changesOf(order)).toMatchObject([
    { field: "shipping_address", old_address: address, new_address: { address_1: "2 New Street" } },
  ])
  expect(await b.staff.status("GET", `${path}/address-changes`)).toBe(404)
  for (const { login } of [a, b])
    expect(await mailTo(login.email, `Order #${purchase.display_id} has a new address`)).toContain(
      "2 New Street",
    )
  const { pathname, search } = new URL(linkIn(await mailTo(purchase.email, "A new address")))
  expect(await shopper().get(pathname + search)).toContain("2 New Street")
})

test("a change that makes an address unusable is refused, and names its field", async () => {
  const purchase = await buy(region, [[a, 1]], { shipping_address: address })
  for (const [part, value] of Object.entries({
    address_1: " ",
    city: "",
    postal_code: "ABC",
    country_code: "is",
  })) {
    const shipping_address = { [part]: value }
    const { status, body } = await admin.try("POST", `/admin/orders/${purchase.id}`, {
      shipping_address,
    })
    expect([status, body.values.field]).toEqual([400, `shipping_address.${part}`])
  }
  expect(await changesOf(purchase.partOf(a))).toEqual([])
})

test("the marketplace is told when its own goods sell", async () => {
  const { variant, title } = await newProduct(admin)
  const { display_id } = await buy(region, [[{ variant }, 2]], { shipping_address: address })
  expect(await mailTo(ADMIN.email, `New order #${display_id}\n`)).toContain(`2 × ${title}`)
})

test("a store order that has shipped in full keeps its address until it has a replacement to send", async () => {
  const purchase = await paidPurchase(
    admin,
    region,
    [
      [a, 1],
      [b, 1],
    ],
    { shipping_address: address },
  )
  const order = purchase.partOf(a)
  const path = `/admin/orders/${order.id}`
  const streetOf = async (each) => (await orderOf(admin, each)).shipping_address.address_1
  await a.staff.post(`${path}/ship`)
  await admin.post(`/admin/orders/${purchase.id}`, {
    shipping_address: { address_1: "3 Late Lane" },
  })
  await admin.post(path, { shipping_address: { phone: "123456" } })
  expect(await Promise.all([order, purchase.partOf(b), purchase].map(streetOf))).toEqual([
    address.address_1,
    "3 Late Lane",
    "3 Late Lane",
  ])

  const subject = `Order #${purchase.display_id} has a new address`
  await mailTo(b.login.email, subject)
  const toShopper = await mailTo(purchase.email, "A new address")
  expect(toShopper).toContain("already been shipped")
  const folder = `${process.env.TEST_DATA_DIR}/mail`
  const mails = fs.readdirSync(folder).map((name) => fs.readFileSync(`${folder}/${name}`, "utf8"))
  expect(
    mails.filter((text) => text.startsWith(`To: ${a.login.email}\nSubject: ${subject}`)),
  ).toEqual([])

  await a.staff.post(`${path}/claims`, replacing(order, a.variant))
  expect(await a.staff.get(`${path}/packing-slip`)).toContain("3 Late Lane")
  const { pathname, search } = new URL(linkIn(toShopper))
  expect(await shopper().get(pathname + search)).toMatch(
    new RegExp(`sent to the earlier address:[^<]*${address.address_1}`),
  )
})

test("an order of a deleted market can be given an address, and its gift card keeps a currency", async () => {
  const gone = await newRegion(admin)
  const purchase = await buy(gone, [[await newSeller(admin, gone), 1]], {
    shipping_address: undefined,
  })
  const card = await newGiftCard(admin, gone, 2500)
  await admin.delete(`/admin/regions/${gone.id}`)
  const path = `/admin/orders/${purchase.id}`
  expect(
    await admin.status("POST", path, { shipping_address: { ...address, country_code: "zz" } }),
  ).toBe(400)
  await admin.post(path, { shipping_address: address })
  expect((await orderOf(admin, purchase)).shipping_address).toMatchObject(address)
  expect((await admin.get(`/admin/gift-cards/${card.id}`)).gift_card.currency_code).toBe("usd")
  expect((await admin.get(`/admin/gift-cards?q=${card.code}`)).gift_cards[0].currency_code).toBe(
    "usd",
  )
})

test("the dashboard's search knows only the shopper's number", async () => {
  const purchase = await buy(region, [[a, 1]], { shipping_address: address })
  const order = purchase.partOf(a)
  const found = async (query) => idsOf((await a.staff.get(`/admin/orders?${query}`)).orders)
  for (const text of [purchase.display_id, `%23${purchase.display_id}`, purchase.email])
    expect(await found(`search=${text}`)).toEqual([order.id])
  expect(await found(`search=${order.display_id}`)).toEqual([])
  expect(await found(`q=${order.display_id}`)).toContain(order.id)
})
