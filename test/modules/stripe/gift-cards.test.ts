import { BY_CARD, startCardMarket } from "../../support/card-sales"
import { newProduct, newRegion, newShippingOption } from "../../support/fixtures"
import { complete, newCart, newSeller, orderOf, refund, ship } from "../../support/shopping"

let market, stripe, admin, region, cards
beforeAll(async () => {
  ;({ stripe, admin } = market = await startCardMarket())
  region = await newRegion(admin, BY_CARD)
  cards = await newProduct(admin, { price: 5000, is_giftcard: true })
})
afterAll(() => market?.stop())

test("a gift card captures the card payment when the order is placed, and is mailed", async () => {
  const { cart, intent } = await market.authorized(region, [
    [cards, 1],
    [await newSeller(admin, region), 1],
  ])
  const order = (await complete(cart, market.client)).body.data
  expect([order.payment_status, intent.amount_received]).toEqual(["captured", 7150])
  expect(await market.mailTo(order.email, "Your gift card")).toMatch(/50.00 USD: \w{4}-/)
})

test("a gift card buys nothing while its purchase is disputed", async () => {
  const { client } = market
  const { cart, intent } = await market.authorized(region, [[cards, 1]])
  const order = (await complete(cart, client)).body.data
  const { token } = await client.get(`/store/orders/cart/${cart.id}/token`)
  const bought = async () =>
    (await client.get(`/store/orders/${order.id}/gift-cards?token=${token}`)).gift_cards
  const giftCards = await bought()
  const next = await newCart(region, [[await newSeller(admin, region), 1]], { client, giftCards })
  const state = async () => [(await bought()).length, (await market.overview()).waiting.disputes]

  const dispute = stripe.books.add("dp", {
    payment_intent: intent.id,
    amount: 5500,
    status: "needs_response",
  })
  await market.tell("charge.dispute.created", dispute)
  expect(await state()).toEqual([0, 1])
  expect((await complete(next, client)).body.message).toBe(
    `The gift card ${giftCards[0].code} has not been paid for`,
  )

  await market.tell("charge.dispute.closed", Object.assign(dispute, { status: "won" }))
  expect(await state()).toEqual([1, 0])
  expect((await complete(next, client)).body.type).toBe("order")
})

test("if Stripe is away then, the order stands and a worker captures it", async () => {
  const { cart, intent } = await market.authorized(region, [[cards, 1]])
  stripe.fail(`POST /v1/payment_intents/${intent.id}/capture`, "500", "500", "500", "500")
  const order = (await complete(cart, market.client)).body.data
  expect(order.payment_status).toBe("awaiting")
  await market.settled()
  expect(await orderOf(admin, order)).toMatchObject({
    payment_status: "captured",
    fulfillment_status: "shipped",
  })
})

test.each([
  ["a store's", () => newSeller(admin, region)],
  [
    "the marketplace's",
    async () => ({
      ...(await newProduct(admin)),
      option: await newShippingOption(admin, region, 500),
    }),
  ],
])(
  "a claim on %s goods whose refund Stripe refuses is not refunded until it is made good",
  async (_, goods) => {
    const { cart } = await market.authorized(region, [[await goods(), 2]])
    const purchase = (await complete(cart, market.client)).body.data
    const order = purchase.children[0] ?? purchase
    await ship(admin, order)
    stripe.fail("POST /v1/refunds", "400")
    const claim_items = [{ item_id: order.items[0].id, quantity: 1, reason: "other" }]
    await admin.post(`/admin/orders/${order.id}/claims`, { type: "refund", claim_items })
    expect(await orderOf(admin, order)).toMatchObject({
      refunded_total: 0,
      claims: [{ payment_status: "not_refunded" }],
    })
    await refund(admin, order, 1100)
    expect(await orderOf(admin, order)).toMatchObject({
      refunded_total: 1100,
      claims: [{ payment_status: "refunded" }],
    })
    expect((await market.reconcile()).output).toMatch(/The books balance/)
  },
)
