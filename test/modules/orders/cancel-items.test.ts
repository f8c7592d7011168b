import { asGuestOf } from "../../support/cases"
import { BY_CARD, startCardMarket } from "../../support/card-sales"
import { newProduct } from "../../support/fixtures"
import { balanceOf } from "../../support/money"
import { Visitor } from "../../support/shop"
import {
  buy,
  complete,
  fulfil,
  linesOfX,
  newCart,
  newGiftCard,
  orderOf,
  ship,
  stockOf,
  twoSellers,
} from "../../support/shopping"

let market, admin
beforeAll(async () => {
  market = await startCardMarket()
  admin = market.admin
})
afterAll(async () => {
  await market.settled()
  expect((await market.reconcile()).output).toMatch(/The books balance/)
  await market.stop()
})

const unitsOf = ({ items }, quantity) => [{ item_id: items[0].id, quantity }]
const cancel = ({ staff }, order, quantity, fields) =>
  staff.try("POST", `/admin/orders/${order.id}/cancel-items`, {
    items: unitsOf(order, quantity),
    ...fields,
  })
const documentsOf = async ({ id }) =>
  (await admin.get(`/admin/orders/${id}/invoices`)).invoices.map(({ kind, total }) => [kind, total])
const shipRest = ({ staff }, { id }) => staff.post(`/admin/orders/${id}/ship`)

test("before capture, the card is charged less, and the invoice has only what remains", async () => {
  const { a, ofA, purchase, intent } = await market.cardSale()
  const { body } = await cancel(a, ofA, 1)
  expect(body.order).toMatchObject({ left_out_total: 1100, paid_total: 1650, refunded_total: 0 })
  expect([body.order.items[0].canceled_quantity, await stockOf(a)]).toEqual([1, 99])
  expect(await market.mailTo(purchase.email, "A cancellation")).toContain(`1 × ${a.product.title}`)

  expect((await shipRest(a, ofA)).order.fulfillment_status).toBe("shipped")
  await market.settled()
  expect([intent.amount_received, await balanceOf(a)]).toEqual([5720, [0, 1550, 0, 0]])
  expect(await documentsOf(ofA)).toEqual([["invoice", 1650]])
  const { page } = await asGuestOf(purchase, market.client)
  expect((await new Visitor(market.server.url).open(page)).text).toMatch(
    /Canceled\s+-\$11\.00\s+Total\s+\$57\.20/,
  )
})

test("after capture the units are refunded, and the last ones cancel the order with its shipping", async () => {
  const { a, ofA, purchase } = await market.cardSale()
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  await cancel(a, ofA, 1, { restock: false })
  expect([await balanceOf(a), await stockOf(a)]).toEqual([[1550, 0, 0, 0], 98])
  expect(await documentsOf(ofA)).toEqual([
    ["invoice", 2750],
    ["credit_note", -1100],
  ])
  expect((await cancel(a, ofA, 2)).body.reason).toBe("cancel_over_unfulfilled")

  await cancel(a, ofA, 1)
  expect(await orderOf(admin, ofA)).toMatchObject({ status: "canceled", refunded_total: 2750 })
  expect([await balanceOf(a), await stockOf(a)]).toEqual([[0, 0, 0, 0], 99])
})

test("a shopper cancels what is not packed, and can neither cancel nor return more", async () => {
  const { a, b, ofA, ofB, purchase } = await market.cardSale()
  await fulfil(a.staff, ofA, 1)
  const guest = await asGuestOf(purchase, market.client)
  expect((await guest.get("/actions")).actions.cancelable_items).toEqual(
    expect.arrayContaining(unitsOf(ofA, 1)),
  )
  const items = [{ item_id: ofA.items[0].parent_item_id, quantity: 1 }]
  const answers = await Promise.all([1, 2].map(() => guest.try("/cancel", { items })))
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 400])
  await market.mailTo(a.login.email, `Items of order #${purchase.display_id} are canceled`)

  await shipRest(a, ofA)
  const returned = await a.staff.try("POST", `/admin/orders/${ofA.id}/return`, {
    items: unitsOf(ofA, 2),
  })
  expect([returned.body.reason, (await cancel(a, ofB, 1)).status, await stockOf(b)]).toEqual([
    "return_of_canceled_units",
    404,
    99,
  ])
  await a.staff.post(`/admin/orders/${ofA.id}/return`, {
    items: unitsOf(ofA, 1),
    receive_now: true,
  })
  expect(await orderOf(admin, ofA)).toMatchObject({
    refunded_total: 1100,
    fulfillment_status: "returned",
  })
})

test("beside a gift card, the money is left out first, even all of it", async () => {
  const { region, a } = await twoSellers(admin, BY_CARD)
  const card = await newGiftCard(admin, region, 2000)
  const cart = await newCart(region, [[a, 2]], { client: market.client, giftCards: [card] })
  const intent = market.stripe.books.pay(market.intentOf(cart))
  const [order] = (await complete(cart, market.client)).body.data.children
  await cancel(a, order, 1)
  await shipRest(a, order)
  await market.settled()
  expect([intent.amount_received, intent.status]).toEqual([0, "canceled"])
  expect((await admin.get(`/admin/gift-cards/${card.id}`)).gift_card.balance).toBe(500)
  expect(await balanceOf(a)).toEqual([0, 1400, 0, 0])
})

test("units that reach a gift card before capture are invoiced and credited at their price", async () => {
  const { region, a } = await twoSellers(admin)
  const giftCards = [await newGiftCard(admin, region, 3000)]
  const purchase = await buy(region, [[a, 3]], { client: market.client, giftCards })
  await cancel(a, purchase.partOf(a), 1)
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  expect(await documentsOf(purchase.partOf(a))).toEqual([
    ["invoice", 3550],
    ["credit_note", -1050],
  ])
})

test("completing an order does not stop its shopper, but an open return or a refund of a unit does", async () => {
  const [completed, returned, refunded] = [
    await market.cardSale(),
    await market.cardSale(),
    await market.cardSale(),
  ]
  for (const { purchase } of [returned, refunded])
    await admin.post(`/admin/orders/${purchase.id}/capture`)
  await completed.a.staff.post(`/admin/orders/${completed.ofA.id}/complete`)
  await returned.a.staff.post(`/admin/orders/${returned.ofA.id}/return`, {
    items: unitsOf(returned.ofA, 2),
  })
  await refunded.a.staff.post(`/admin/orders/${refunded.ofA.id}/refund`, {
    amount: 1100,
    reason: "other",
  })
  const reasons = []
  for (const { purchase, ofA } of [completed, returned, refunded]) {
    const guest = await asGuestOf(purchase, market.client)
    reasons.push((await guest.try("/cancel", { items: unitsOf(ofA, 1) })).body.reason)
  }
  expect(reasons).toEqual([undefined, "cancel_over_unfulfilled", "cancel_units_after_refund"])
  expect(
    (await completed.a.staff.get(`/admin/orders/${completed.ofA.id}/cancellations`)).cancellations,
  ).toMatchObject([{ is_by_store: false, items: unitsOf(completed.ofA, 1) }])
})

test("a shipping method that has nothing left to ship is refunded", async () => {
  const { region, a } = await twoSellers(admin)
  const { shipping_profile } = await a.staff.post("/admin/shipping-profiles", {
    name: "Bulky",
    type: "custom",
  })
  const product = await newProduct(a.staff, { price: 4000 })
  await a.staff.post(`/admin/shipping-profiles/${shipping_profile.id}`, { products: [product.id] })
  const { shipping_option: option } = await a.staff.post("/admin/shipping-options", {
    ...{ name: "Freight", region_id: region.id, provider_id: "manual", data: {} },
    ...{ price_type: "flat_rate", amount: 2000, profile_id: shipping_profile.id },
  })
  const purchase = await market.sell(region, [
    [a, 1],
    [{ variant: product.variant, option }, 1],
  ])
  const order = purchase.partOf(a)
  await cancel(
    a,
    { ...order, items: order.items.filter(({ unit_price }) => unit_price === 4000) },
    1,
  )
  expect((await orderOf(admin, order)).refunded_total).toBe(6600)
})

test("a shopper with a return is told the store's return address", async () => {
  const x = await twoSellers(admin)
  await x.a.staff.post(`/admin/stores/${x.a.id}`, { return_address: "Returns desk\n4 Kiln Lane" })
  const purchase = await market.sell(x.region, linesOfX(x))
  const [order, guest] = [purchase.partOf(x.a), await asGuestOf(purchase, market.client)]
  await ship(x.a.staff, order)
  expect((await guest.get("/return-addresses")).return_addresses).toEqual([])
  expect(JSON.stringify(await market.client.get(`/store/stores/${x.a.id}`))).not.toContain(
    "Kiln Lane",
  )

  await x.a.staff.post(`/admin/orders/${order.id}/return`, { items: unitsOf(order, 1) })
  expect(await market.mailTo(purchase.email, "A return")).toContain("Returns desk\n4 Kiln Lane")
  expect((await new Visitor(market.server.url).open(guest.page)).text).toContain("4 Kiln Lane")
})

test("a carrier that a store or the operator adds gives tracking links", async () => {
  const x = await twoSellers(admin)
  const add = (client, tracking_url) =>
    client.try("POST", "/admin/carriers", { name: "PostNord", tracking_url })
  const { carrier: shared } = (await add(admin, "https://shared.test/{number}")).body
  await add(x.a.staff, "https://own.test/?id={number}")
  const purchase = await buy(x.region, linesOfX(x), { client: market.client })
  const linkOf = async (seller) => {
    const dispatch = { carrier: "postnord", tracking_number: "A/1" }
    const { order } = await seller.staff.post(
      `/admin/orders/${purchase.partOf(seller).id}/ship`,
      dispatch,
    )
    return order.fulfillments[0].tracking_links[0].url
  }
  expect([await linkOf(x.a), await linkOf(x.b)]).toEqual([
    "https://own.test/?id=A%2F1",
    "https://shared.test/A%2F1",
  ])

  for (const url of ["javascript:{number}", "https://x.test/", "https://{number}.test/"])
    expect((await add(x.b.staff, url)).body.reason).toBe("carrier_url_invalid")
  expect([
    (await add(x.a.staff, "https://again.test/{number}")).status,
    await x.b.staff.status("DELETE", `/admin/carriers/${shared.id}`),
  ]).toEqual([422, 404])
})
