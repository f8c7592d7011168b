import { BY_CARD, startCardMarket } from "../../support/card-sales"
import { newProduct, newRegion, newShippingOption } from "../../support/fixtures"
import { markethall } from "../../support/process"
import { complete, orderOf, ship } from "../../support/shopping"

let market, stripe, admin, client, own, order, intent
beforeAll(async () => ({ stripe, admin, client } = market = await startCardMarket()))
afterAll(() => market?.stop())
beforeEach(async () => {
  const region = await newRegion(admin, BY_CARD)
  own = { ...(await newProduct(admin)), option: await newShippingOption(admin, region, 500) }
  const paid = await market.authorized(region, [[own, 2]])
  ;[order, intent] = [(await complete(paid.cart, client)).body.data, paid.intent]
})

test("the marketplace's own order is captured at its shipment, and a lost dispute is booked", async () => {
  expect([(await ship(admin, order)).payment_status, intent.amount_received]).toEqual([
    "captured",
    2750,
  ])
  const dispute = stripe.books.add("dp", {
    payment_intent: intent.id,
    amount: 2750,
    status: "lost",
  })
  await stripe.notify(client, "charge.dispute.closed", dispute)
  expect(await orderOf(admin, order)).toMatchObject({
    refunded_total: 2750,
    payment_status: "refunded",
  })
})

test("canceling it after capture refunds it once", async () => {
  await admin.post(`/admin/orders/${order.id}/capture`)
  await admin.post(`/admin/orders/${order.id}/cancel`)
  await market.settled()
  expect(await orderOf(admin, order)).toMatchObject({ status: "canceled", refunded_total: 2750 })
  expect(stripe.books.all("re").filter((each) => each.payment_intent === intent.id)).toMatchObject([
    { amount: 2750 },
  ])
})

test("an edit that the shopper has paid for and then declines is not charged", async () => {
  const { id } = (await admin.post("/admin/order-edits", { order_id: order.id })).order_edit
  await admin.post(`/admin/order-edits/${id}/items`, { variant_id: own.variant.id, quantity: 1 })
  const { order_edit } = await admin.post(`/admin/order-edits/${id}/request`)
  const sessions = `/store/payment-collections/${order_edit.payment_collection_id}/sessions`
  const [payment_session] = (await client.post(sessions, { provider_id: "stripe" }))
    .payment_collection.payment_sessions
  const extra = stripe.books.pay(market.intentOf({ payment_session }))
  await client.post(`${sessions}/${payment_session.id}/authorize`)
  await client.post(`/store/order-edits/${id}/decline`)
  expect([extra.status, intent.status]).toEqual(["canceled", "requires_capture"])
  expect((await markethall(["reconcile", "--stripe"], market.env).finished).output).toMatch(
    "agree with Stripe",
  )
})
