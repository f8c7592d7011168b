import { startCardMarket } from "../../support/card-sales"
import { sql } from "../../support/database"
import { newRegion } from "../../support/fixtures"
import { balanceOf } from "../../support/money"
import { Visitor } from "../../support/shop"
import {
  complete,
  newCart,
  newSeller,
  orderOf,
  refund,
  setPrices,
  ship,
  stockOf,
} from "../../support/shopping"

let market, stripe, admin, client, region
beforeAll(async () => {
  ;({ stripe, admin, client } = market = await startCardMarket())
  region = await newRegion(admin, {
    payment_providers: ["manual", "stripe", "stripe-giropay", "stripe-ideal"],
    countries: ["us"],
    tax_rate: 0,
  })
})
afterAll(() => market?.stop())

const choose = ({ id }, provider_id) =>
  client.try("POST", `/store/carts/${id}/payment-session`, { provider_id })

async function cartAtStripe(lines, provider = "stripe") {
  const { cart } = (await choose(await newCart(region, lines, { client }), provider)).body
  return { cart, intent: market.intentOf(cart) }
}

describe("below the minimum charge", () => {
  const TOO_SMALL = /0.30 USD.*minimum charge/

  test("a cart is refused in plain words, and can be paid in another way", async () => {
    const cart = await newCart(
      region,
      [[await newSeller(admin, region, { price: 30, shipping: 0 }), 1]],
      { client },
    )
    expect(await choose(cart, "stripe")).toMatchObject({
      status: 400,
      body: { message: expect.stringMatching(TOO_SMALL) },
    })
    await choose(cart, "manual")
    expect((await complete(cart, client)).body.type).toBe("order")
  })

  test("a gift card that leaves a few cents is taken, and the card is refused until more is due", async () => {
    const seller = await newSeller(admin, region, { price: 1000, shipping: 0 })
    const { cart, intent } = await cartAtStripe([[seller, 1]])
    const { gift_card } = await admin.post("/admin/gift-cards", {
      region_id: region.id,
      value: 970,
    })
    const changed = await client.post(`/store/carts/${cart.id}`, {
      gift_cards: [{ code: gift_card.code }],
    })
    expect([changed.cart.total, intent.status]).toEqual([30, "canceled"])
    expect((await choose(cart, "stripe")).body.message).toMatch(TOO_SMALL)
    expect((await complete(cart, client)).body.message).toMatch(TOO_SMALL)

    await setPrices(seller, 2000)
    stripe.books.pay(market.intentOf((await choose(cart, "stripe")).body.cart))
    expect((await complete(cart, client)).body.data.total).toBe(1030)
  })

  test("what a cancellation leaves is captured, and the shopper pays no more than that", async () => {
    const [small, large] = [
      await newSeller(admin, region, { price: 30, shipping: 0 }),
      await newSeller(admin, region),
    ]
    const { cart, intent } = await cartAtStripe([
      [small, 1],
      [large, 1],
    ])
    stripe.books.pay(intent)
    const { children } = (await complete(cart, client)).body.data
    const partOf = ({ id }) => children.find(({ store_id }) => store_id === id)
    await large.staff.post(`/admin/orders/${partOf(large).id}/cancel`)
    await ship(small.staff, partOf(small))
    await market.settled()
    expect([intent.amount_received, intent.refunded, await balanceOf(small)]).toEqual([
      60,
      30,
      [0, 27, 0, 0],
    ])
  })
})

describe("a shopper who returns from the bank in another browser", () => {
  const back = ({ id, client_secret }, visitor = new Visitor(client.url)) =>
    visitor.open(
      `/checkout/return?payment_intent=${id}&payment_intent_client_secret=${client_secret}&redirect_status=succeeded`,
    )
  let seller, cart, intent
  beforeEach(async () => {
    seller = await newSeller(admin, region)
    ;({ cart, intent } = await cartAtStripe([[seller, 1]], "stripe-ideal"))
  })

  test("sees their order, placed once, whatever cart that browser has", async () => {
    stripe.books.pay(intent)
    const other = new Visitor(client.url)
    await other.add(seller, 3)
    const pages = await Promise.all([back(intent), back(intent, other)])
    const { order } = await client.get(`/store/orders/cart/${cart.id}`)
    for (const { path, text } of [...pages, await back(intent)])
      expect([path.split("?")[0], text]).toEqual([
        `/orders/${order.id}`,
        expect.stringContaining("Your order is placed"),
      ])
    expect([await stockOf(seller), other.cookies.get("shop_count")]).toEqual([99, "3"])
  })

  test("sees nothing without the payment's own secret", async () => {
    stripe.books.pay(intent)
    await complete(cart, client)
    const { client_secret } = (await cartAtStripe([[seller, 1]])).intent
    for (const wrong of [
      { client_secret },
      { client_secret: "" },
      { id: "pi_0" },
      { id: "../x" },
    ]) {
      const { status, text } = await back({ ...intent, ...wrong })
      expect([status, text]).toEqual([404, expect.stringContaining("no payment")])
    }
  })

  test.each([
    ["processing", "Your bank is confirming"],
    ["requires_payment_method", "you have not been charged"],
  ])("is told of a payment that is %s, whatever the address claims", async (status, sentence) => {
    intent.status = status
    expect((await back(intent)).text).toContain(sentence)
  })

  test("is told that the money comes back if the order is refused", async () => {
    stripe.books.pay(intent)
    await setPrices(seller, 5000)
    expect((await back(intent)).text).toContain("could not be placed")
    await market.settled()
    expect(intent.refunded).toBe(intent.amount)
  })
})

test("the card form's policy lets Link in, and no other page's does", async () => {
  const visitor = new Visitor(client.url)
  await visitor.add(await newSeller(admin, region))
  const form = await visitor.send("/checkout", await visitor.checkoutForm({ provider: "stripe" }))
  for (const directive of ["frame-src", "connect-src"]) {
    expect(form.headers.get("content-security-policy")).toMatch(
      new RegExp(`${directive} [^;]*https://link.com https://\\*.link.com`),
    )
  }
  expect((await visitor.open("/cart")).headers.get("content-security-policy")).not.toContain(
    "link.com",
  )
})

describe("giropay", () => {
  test("is offered nowhere, in a region that still has it", async () => {
    const seller = await newSeller(admin, region)
    const visitor = new Visitor(client.url)
    await visitor.add(seller)
    const { text } = await visitor.open("/checkout")
    expect([text.includes("iDEAL"), text.includes("giropay")]).toEqual([true, false])
    const cart = await newCart(region, [[seller, 1]], { client })
    expect(cart.payment_sessions.map(({ provider_id }) => provider_id).sort()).toEqual([
      "manual",
      "stripe",
      "stripe-ideal",
    ])
    expect(await choose(cart, "stripe-giropay")).toMatchObject({
      status: 400,
      body: { message: expect.stringContaining("giropay has ended") },
    })
    expect(JSON.stringify((await admin.get("/admin/store")).store.payment_providers)).not.toContain(
      "giropay",
    )
  })

  test("an earlier payment is still refunded, and reconciled", async () => {
    const seller = await newSeller(admin, region)
    const { cart, intent } = await cartAtStripe([[seller, 1]], "stripe-ideal")
    stripe.books.pay(intent)
    const purchase = (await complete(cart, client)).body.data
    await sql(
      "UPDATE payment SET provider_id = 'stripe-giropay' WHERE order_id = $1",
      [purchase.id],
      market.env.DATABASE_URL,
    )
    await refund(admin, purchase, 400)
    expect([intent.refunded, (await orderOf(admin, purchase)).refunded_total]).toEqual([400, 400])
    await market.settled()
    expect((await market.reconcileWithStripe()).output).toMatch("agree with Stripe")
  })
})
