import { shopper, superAdmin } from "../support/client"
import { newDiscount, newLogin, newProduct, newShippingOption } from "../support/fixtures"
import { linkIn, writtenMail } from "../support/mail"
import { ADDRESS, buy, complete, newCart, newCustomer, newGiftCard } from "../support/shopping"
import { orderOf, ship, twoSellers } from "../support/shopping"

const guest = shopper()
const HOME = { ...ADDRESS, country_code: "us", postal_code: "1" }
let admin, region, a, b
beforeAll(async () => {
  admin = await superAdmin()
  ;({ region, a, b } = await twoSellers(admin))
})

const mailTo = (email, subject) => writtenMail(process.env.TEST_DATA_DIR, email, subject)

test("a customer cannot take an order's address, or another customer's, for their own", async () => {
  const purchase = await buy(region, [[a, 1]])
  const { shipping_address } = await orderOf(a.staff, purchase.partOf(a))
  const [thief, victim] = [await newCustomer(), await newCustomer()]
  const { customer } = await victim.client.post("/store/customers/me/addresses", { address: HOME })
  const [saved] = customer.shipping_addresses

  for (const id of [shipping_address.id, saved.id]) {
    const take = { billing_address: id }
    expect(await thief.client.status("POST", "/store/customers/me", take)).toBe(404)
    const path = `/store/customers/me/addresses/${id}`
    expect(await thief.client.status("POST", path, { city: "Elsewhere" })).toBe(404)
  }
  const own = await victim.client.post("/store/customers/me", { billing_address: saved.id })
  expect(own.customer.billing_address.city).toBe("Testville")
})

test("a cart takes only the signed-in customer's own id", async () => {
  const [owner, other] = [await newCustomer(), await newCustomer()]
  const path = `/store/carts/${(await newCart(region, [[a, 1]])).id}`
  const body = { customer_id: owner.customer.id }
  for (const client of [guest, other.client])
    expect(await client.status("POST", path, body)).toBe(404)
  expect((await owner.client.post(path, body)).cart.email).toBe(owner.customer.email)
})

test("a completed cart is frozen on every route, and completes again to the same order", async () => {
  const { id, cart_id } = await buy(region, [[a, 1]])
  const path = `/store/carts/${cart_id}`
  const before = await guest.get(path)
  for (const [method, rest, body] of [
    ["DELETE", "/payment-sessions/manual"],
    ["POST", "/payment-sessions/manual/refresh"],
    ["POST", "/payment-sessions/manual", { data: {} }],
    ["POST", "/payment-session", { provider_id: "manual" }],
    ["POST", "/payment-sessions"],
    ["POST", "/taxes"],
    ["POST", "/a-plugins-route"],
    ["POST", "", { email: "other@example.com" }],
  ]) {
    expect(await guest.refusal(method, path + rest, body)).toMatch(/^40\d .*completed/)
  }
  expect(await guest.get(path)).toEqual(before)
  expect((await complete({ id: cart_id })).body.data.id).toBe(id)
})

test("editing or deleting an entry of the address book leaves a purchase as it was", async () => {
  const { client, customer } = await newCustomer()
  const address = { ...HOME, country_code: "is" }
  await admin.post(`/admin/regions/${region.id}/countries`, { country_code: "is" })
  const book = await client.post("/store/customers/me/addresses", { address })
  const [{ id }] = book.customer.shipping_addresses
  const addresses = { shipping_address: id, billing_address: id }
  const purchase = await buy(region, [[a, 1]], { client, email: customer.email, ...addresses })

  await client.post(`/store/customers/me/addresses/${id}`, { city: "Elsewhere" })
  await client.delete(`/store/customers/me/addresses/${id}`)
  for (const order of [purchase, purchase.partOf(a)]) {
    expect(await orderOf(admin, order)).toMatchObject({
      shipping_address: address,
      billing_address: address,
    })
  }
})

test("a look-up gives a store no code, no provider's data and nothing that opens more", async () => {
  const card = await newGiftCard(admin, region, 100)
  const code = await newDiscount(admin, region, { type: "fixed", value: 100 })
  const purchase = await buy(region, [[a, 1]], { giftCards: [card], codes: [code] })
  const { parent_order_id } = await orderOf(a.staff, purchase.partOf(a))
  const { display_id, email, cart_id } = purchase
  const relations = [
    "",
    "gift_cards",
    "cart.gift_cards",
    "gift_card_transactions.gift_card",
    "payments",
  ]

  const answers = await Promise.all([
    ...relations.map((each) =>
      guest.try("GET", `/store/orders/${parent_order_id}?${each && `expand=${each}`}`),
    ),
    guest.try("GET", `/store/orders?display_id=${display_id}&email=${email.toUpperCase()}`),
  ])
  expect([answers[0].body.order.total, answers.at(-1).body.order.id]).toEqual([
    purchase.total,
    purchase.id,
  ])
  expect(answers[0].body.order.payments).toMatchObject([{ data: {} }])
  const seen = answers.map(({ text }) => text).join()
  for (const secret of [card.code, code.code, cart_id, '"balance"'])
    expect(seen).not.toContain(secret)

  for (const path of [`/store/carts/${cart_id}`, `/store/orders/cart/${cart_id}`]) {
    expect(JSON.stringify(await guest.get(path))).not.toContain(card.code)
  }
})

test("the shopper is mailed about a return that is made in their name", async () => {
  const purchase = await buy(region, [[a, 1]])
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  await ship(a.staff, purchase.partOf(a))
  const items = [{ item_id: purchase.items[0].id, quantity: 1 }]
  await guest.post("/store/returns", { order_id: purchase.id, items })
  expect(await mailTo(purchase.email, "A return on your order")).toContain(`1 × ${a.product.title}`)
})

test("a guest's order moves to an account by the token that its own address is mailed", async () => {
  const purchase = await buy(region, [[b, 1]], { email: newLogin().email })
  const { client } = await newCustomer()
  await client.post("/store/orders/batch/customer/token", { order_ids: [purchase.id] })
  const link = new URL(linkIn(await mailTo(purchase.email, "Confirm moving")))
  await client.post("/store/orders/customer/confirm", { token: link.searchParams.get("token") })
  expect((await client.get("/store/customers/me/orders")).orders).toMatchObject([
    { id: purchase.id },
  ])

  const thief = (await newCustomer()).client
  const again = { order_ids: [purchase.id] }
  expect(await thief.status("POST", "/store/orders/batch/customer/token", again)).toBe(404)
})

test("a swap gives a stranger its own cart, and neither the order's nor its code", async () => {
  const own = { ...(await newProduct(admin)), option: await newShippingOption(admin, region, 0) }
  const code = await newDiscount(admin, region, { type: "percentage", value: 10 })
  const order = await buy(region, [[own, 1]], { codes: [code] })
  await admin.post(`/admin/orders/${order.id}/capture`)
  await ship(admin, order)
  const body = {
    order_id: order.id,
    return_items: [],
    additional_items: [{ variant_id: own.variant.id, quantity: 2 }],
  }
  expect(await guest.status("POST", "/store/swaps", body)).toBe(400)

  const { swap } = await guest.post("/store/swaps", {
    ...body,
    return_items: [{ item_id: order.items[0].id, quantity: 1 }],
  })
  const more = await Promise.all(
    ["swaps", "carts"].map((kind) => guest.get(`/store/${kind}/${swap.cart_id}`)),
  )
  for (const secret of [order.cart_id, code.code])
    expect(JSON.stringify([swap, more])).not.toContain(secret)
})
