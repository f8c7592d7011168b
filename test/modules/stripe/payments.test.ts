import { BY_CARD, startCardMarket } from "../../support/card-sales"
import { signIn } from "../../support/client"
import { eventually, newRegion } from "../../support/fixtures"
import { balanceOf } from "../../support/money"
import { ADMIN } from "../../support/process"
import {
  complete,
  fulfil,
  linesOfX,
  newCart,
  newSeller,
  orderOf,
  refund,
} from "../../support/shopping"
import { setPrices, ship, stockOf, twoSellers } from "../../support/shopping"

let market, stripe, admin, client, cardSale, authorized
beforeAll(
  async () =>
    ({ stripe, admin, client, cardSale, authorized } = market =
      await startCardMarket({ STRIPE_TIMEOUT_SECONDS: "30" })),
)
afterAll(() => market?.stop())

const transfersTo = ({ account }) =>
  stripe.books.all("tr").filter(({ destination }) => destination === account.id)
const noticesOn = async ({ id }) =>
  (await market.overview()).notices.items.filter(({ message }) => message.includes(`(${id})`))

describe("capture", () => {
  test("from card to paid vendor, captured at the first shipment", async () => {
    const { a, b, intent, ofA, ofB } = await cardSale()
    a.account = await stripe.connect(a.staff)
    await ship(a.staff, ofA)
    await ship(b.staff, ofB)
    expect(intent).toMatchObject({ status: "succeeded", amount: 6820 })
    expect((await a.staff.try("GET", `/admin/orders/${ofA.id}`)).text).not.toContain(intent.id)

    const { payouts, skipped } = await admin.post("/admin/payouts/run")
    expect(transfersTo(a)).toMatchObject([
      { amount: 2550, currency: "usd", id: payouts[0].reference },
    ])
    expect(skipped).toEqual([
      {
        store_id: b.id,
        currency_code: "usd",
        problem: "The store has not connected a Stripe account",
      },
    ])
    expect([await balanceOf(a), await balanceOf(b)]).toEqual([
      [0, 0, 0, 2550],
      [0, 3770, 0, 0],
    ])
  })

  test("a shipment is refused while its payment cannot be captured", async () => {
    const { a, intent, ofA } = await cardSale()
    await market.settled()
    intent.status = "canceled"
    await expect(ship(a.staff, ofA)).rejects.toThrow(/400 .*its hold has ended/)
    expect(await orderOf(a.staff, ofA)).toMatchObject({
      fulfillment_status: "fulfilled",
      payment_status: "awaiting",
    })
  })

  test("a part that is canceled first is not captured", async () => {
    const { a, b, intent, ofA, ofB } = await cardSale()
    await a.staff.post(`/admin/orders/${ofA.id}/cancel`)
    await ship(b.staff, ofB)
    expect(intent).toMatchObject({ amount_received: 4070, refunded: 0 })
    expect([await balanceOf(a), await balanceOf(b)]).toEqual([
      [0, 0, 0, 0],
      [0, 3770, 0, 0],
    ])
  })

  test("a hold is captured a day before it ends, and no sooner", async () => {
    const [early, late] = [await cardSale({ hours: 30 }), await cardSale({ hours: 20 })]
    await market.settled()
    expect([early.intent.status, late.intent.status]).toEqual(["requires_capture", "succeeded"])
    expect(await balanceOf(late.a)).toEqual([2550, 0, 0, 0])
  })

  test("with CAPTURE_AT=checkout, it is captured with the order, and the fee is shown", async () => {
    const other = await startCardMarket({ CAPTURE_AT: "checkout" })
    try {
      const { intent, purchase } = await other.cardSale()
      expect([intent.amount_received, purchase.payment_status]).toEqual([6820, "captured"])
      await other.settled()
      expect((await other.overview()).stripe_fees).toEqual([{ currency_code: "usd", amount: 235 }])
    } finally {
      await other.stop()
    }
  })

  test("a hold that ends cancels and restocks the orders, and everyone is told", async () => {
    const { a, b, intent, purchase, ofA, ofB } = await cardSale()
    await fulfil(a.staff, ofA)
    intent.status = "canceled"
    await market.tell("payment_intent.canceled", intent)
    for (const order of [purchase, ofA, ofB])
      expect((await orderOf(admin, order)).status).toBe("canceled")
    expect([await stockOf(a), await stockOf(b)]).toEqual([100, 100])
    await market.mailTo(purchase.email, `Your order #${purchase.display_id} has been canceled`)
    await market.mailTo(b.login.email, `Order #${purchase.display_id} can no longer be paid`)
    await market.mailTo(ADMIN.email, `Order #${purchase.display_id} can no longer be paid`)
  })

  test("a short capture at Stripe credits nobody, until the orders fit it", async () => {
    const { a, b, intent, purchase, ofB } = await cardSale()
    stripe.books.capture({ amount_to_capture: 3000 }, intent)
    await market.tell("payment_intent.succeeded", intent)
    expect([await balanceOf(a), await balanceOf(b)]).toEqual([
      [0, 0, 0, 0],
      [0, 0, 0, 0],
    ])
    expect(await noticesOn(intent)).toMatchObject([{ order_id: purchase.id }])

    await b.staff.post(`/admin/orders/${ofB.id}/cancel`)
    await admin.post(`/admin/orders/${purchase.id}/capture`)
    expect([await balanceOf(a), intent.refunded, await noticesOn(intent)]).toEqual([
      [2550, 0, 0, 0],
      250,
      [],
    ])
  })

  test("amounts in dinars end in 0", async () => {
    await admin.post("/admin/store/currencies/kwd")
    const region = await newRegion(admin, { ...BY_CARD, currency_code: "kwd", tax_rate: 0 })
    const seller = await newSeller(admin, region, { price: 1234 })
    const { cart, intent } = await authorized(region, [[seller, 1]])
    const [order] = (await complete(cart, client)).body.data.children
    await ship(seller.staff, order)
    for (const amount of [5, 1729])
      expect((await refund(seller.staff, order, amount)).status).toBe(200)
    expect(intent).toMatchObject({ amount_received: 1730, refunded: 1730 })
  })
})

describe("intents that no order has", () => {
  test("a shopper who loses the last unit has the card's hold released", async () => {
    const region = await newRegion(admin, BY_CARD)
    const seller = await newSeller(admin, region, { stock: 1 })
    const tries = [await authorized(region, [[seller, 1]]), await authorized(region, [[seller, 1]])]
    await Promise.all(tries.map(({ cart }) => complete(cart, client)))
    expect(tries.map(({ intent }) => intent.status).sort()).toEqual([
      "canceled",
      "requires_capture",
    ])
  })

  test("after the webhook is refused for stock, the cart is paid again with a new intent", async () => {
    const { region, a } = await twoSellers(admin, BY_CARD)
    const { cart, intent } = await authorized(region, [[a, 1]])
    const setStock = (inventory_quantity) =>
      a.staff.post(`/admin/products/${a.product.id}/variants/${a.variant.id}`, {
        inventory_quantity,
      })
    await setStock(0)
    await market.tell("payment_intent.amount_capturable_updated", intent)
    expect(intent.status).toBe("canceled")
    await setStock(1)
    stripe.books.pay(
      market.intentOf((await client.post(`/store/carts/${cart.id}/payment-sessions`)).cart),
    )
    expect((await complete(cart, client)).body.type).toBe("order")
  })

  test("one that is replaced is canceled: at a new total once it is confirmed, and in a new region", async () => {
    const { region, a } = await twoSellers(admin, BY_CARD)
    const { cart, intent } = await authorized(region, [[a, 1]])
    await setPrices(a, 2000)
    const second = market.intentOf(
      (await client.post(`/store/carts/${cart.id}/payment-sessions`)).cart,
    )
    expect([intent.status, second.amount]).toEqual(["canceled", 2750])
    await client.post(`/store/carts/${cart.id}`, { region_id: (await newRegion(admin)).id })
    await market.settled()
    expect(second.status).toBe("canceled")
  })

  test("an old iDEAL intent that is paid late is refunded, and captures no other order", async () => {
    const { region, a } = await twoSellers(admin, { payment_providers: ["manual", "stripe-ideal"] })
    const cart = await newCart(region, [[a, 1]], { client })
    const choose = async (provider_id) =>
      (await client.post(`/store/carts/${cart.id}/payment-session`, { provider_id })).cart
    const intent = Object.assign(market.intentOf(await choose("stripe-ideal")), {
      status: "processing",
    })
    await choose("manual")
    const purchase = (await complete(cart, client)).body.data
    await market.tell("payment_intent.succeeded", stripe.books.pay(intent))
    await market.settled()
    expect((await orderOf(admin, purchase)).payment_status).toBe("awaiting")
    expect(intent).toMatchObject({ payment_method_types: ["ideal"], refunded: 1650 })
  })

  test("money for no cart of ours is listed, until a super-admin dismisses it", async () => {
    const intent = stripe.books.add("pi", {
      status: "succeeded",
      amount_received: 110,
      currency: "eur",
      refunded: 0,
    })
    await market.tell("payment_intent.succeeded", intent)
    expect(await noticesOn(intent)).toMatchObject([
      { message: expect.stringContaining("1.10 EUR") },
    ])
    await admin.delete(`/admin/notices/${intent.id}`)
    expect([await noticesOn(intent), intent.refunded]).toEqual([[], 0])
  })
})

describe("the webhook", () => {
  test("completes and captures once, and a late one leaves a refund alone", async () => {
    const shop = await twoSellers(admin, BY_CARD)
    const { cart, intent } = await authorized(shop.region, linesOfX(shop))
    const succeeded = () => market.tell("payment_intent.succeeded", intent)
    await market.tell("payment_intent.amount_capturable_updated", intent)
    stripe.books.capture({}, intent)
    await Promise.all([succeeded(), succeeded()])
    expect(await balanceOf(shop.a)).toEqual([2550, 0, 0, 0])

    const { order } = await client.get(`/store/orders/cart/${cart.id}`)
    await refund(admin, order, 6820)
    await succeeded()
    expect((await admin.post(`/admin/orders/${order.id}/capture`)).order.payment_status).toBe(
      "refunded",
    )
    expect(await balanceOf(shop.a)).toEqual([0, 0, 0, 0])
  })

  test("is worked off again after Stripe has failed it, and refuses a wrong signature", async () => {
    const { region, a } = await twoSellers(admin, BY_CARD)
    const { cart, intent } = await authorized(region, [[a, 1]])
    const type = "payment_intent.amount_capturable_updated"
    expect(
      await stripe.notify(client, type, intent, { path: "/stripe/hooks", secret: "whsec_stores" }),
    ).toBe(400)
    stripe.fail(`GET /v1/payment_intents/${intent.id}`, "429", "429", "429")
    expect(await market.tell(type, intent)).toBe(200)
    await eventually(
      async () => (await client.status("GET", `/store/orders/cart/${cart.id}`)) === 200,
    )
    expect(await stockOf(a)).toBe(99)
  })
})

test("shoppers who wait for Stripe hold up no sign-in, and no sale of the same product", async () => {
  const { region, a } = await twoSellers(admin, { payment_providers: ["manual", "stripe"] })
  const carts = []
  for (let count = 0; count < 10; count++) carts.push(await newCart(region, [[a, 1]], { client }))
  const choose = ({ id }, provider_id = "stripe") =>
    client.post(`/store/carts/${id}/payment-session`, { provider_id })
  const [manual, paying, choosing] = [carts[0], carts.slice(1, 5), carts.slice(5)]
  for (const cart of paying) stripe.books.pay(market.intentOf((await choose(cart)).cart))
  await market.settled()

  const { resume, count } = stripe.pause()
  const waiting = Promise.all([
    ...paying.map((cart) => complete(cart, client)),
    ...choosing.map((cart) => choose(cart)),
  ])
  try {
    await eventually(() => count() >= 9)
    await signIn(a.login, client.url)
    await choose(manual, "manual")
    expect((await complete(manual, client)).body.type).toBe("order")
  } finally {
    resume()
  }
  await waiting
  expect(await stockOf(a)).toBe(95)
})

test("after all of that, the books balance", async () => {
  await market.settled()
  expect(await market.reconcile()).toMatchObject({
    code: 0,
    output: expect.stringContaining("The books balance."),
  })
})
