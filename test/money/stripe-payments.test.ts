import { sql } from "../support/database"
import { eventually, newRegion } from "../support/fixtures"
import { balanceOf, startMarketplace } from "../support/money"
import {
  complete,
  newCart,
  newSeller,
  orderOf,
  refund,
  ship,
  twoSellers,
} from "../support/shopping"
import { startStripe } from "../support/stripe"

const BY_CARD = { payment_providers: ["stripe"] }

let stripe, market, admin, client
beforeAll(async () => {
  stripe = await startStripe()
  market = await startMarketplace(stripe.settings)
  ;({ admin, client } = market)
  await admin.post("/admin/commission-rules", { rate: 10 })
})
afterAll(() => Promise.all([market?.server.stop(), stripe?.stop()]))

const transfersTo = ({ account }) =>
  stripe.books.all("tr").filter(({ destination }) => destination === account.id)
const eventsAreHandled = () =>
  eventually(
    async () => !(await sql("SELECT 1 FROM staged_job", [], market.env.DATABASE_URL)).length,
  )

/** A cart whose shopper has entered a card. */
async function authorized(region, lines) {
  const cart = await newCart(region, lines, { client })
  const intent = stripe.books.objects.get(cart.payment_session.data.id)
  return { cart, intent: Object.assign(intent, { status: "requires_capture" }) }
}

async function cardSale() {
  const { region, a, b } = await twoSellers(admin, BY_CARD)
  const { cart, intent } = await authorized(region, [
    [a, 2],
    [b, 1],
  ])
  const purchase = (await complete(cart, client)).body.data
  const [ofA, ofB] = [a, b].map(({ id }) =>
    purchase.children.find(({ store_id }) => store_id === id),
  )
  return { a, b, intent, purchase, ofA, ofB }
}

describe("payments", () => {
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
    intent.status = "canceled"
    await expect(ship(a.staff, ofA)).rejects.toThrow(/400 .*capturePayment/)
    expect(await orderOf(a.staff, ofA)).toMatchObject({
      fulfillment_status: "fulfilled",
      payment_status: "awaiting",
    })
  })

  test("a part that is canceled before capture is refunded at capture", async () => {
    const { a, b, intent, ofA, ofB } = await cardSale()
    await a.staff.post(`/admin/orders/${ofA.id}/cancel`)
    await ship(b.staff, ofB)
    expect(intent).toMatchObject({ amount: 6820, refunded: 2750 })
    expect(await balanceOf(a)).toEqual([0, 0, 0, 0])
  })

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

  test("the webhook completes and captures once, and a late one leaves a refund alone", async () => {
    const { region, a, b } = await twoSellers(admin, BY_CARD)
    const { cart, intent } = await authorized(region, [
      [a, 2],
      [b, 1],
    ])
    const succeeded = () =>
      stripe.notify(client, "payment_intent.succeeded", intent, { path: "/stripe/hooks" })
    await stripe.notify(client, "payment_intent.amount_capturable_updated", intent, {
      path: "/stripe/hooks",
    })
    intent.status = "succeeded"
    await Promise.all([succeeded(), succeeded()])
    await eventually(
      () => balanceOf(a),
      ([pending]) => pending === 2550,
    )

    const { order } = await client.get(`/store/orders/cart/${cart.id}`)
    expect(order.children).toHaveLength(2)
    await refund(admin, order, 6820)
    await succeeded()
    await eventsAreHandled()
    expect((await admin.post(`/admin/orders/${order.id}/capture`)).order.payment_status).toBe(
      "refunded",
    )
    expect(await balanceOf(a)).toEqual([0, 0, 0, 0])
  })

  test("a refund that Stripe refuses is not recorded", async () => {
    const { a, intent, ofA } = await cardSale()
    await ship(a.staff, ofA)
    intent.refunded = intent.amount
    expect((await refund(a.staff, ofA, 500)).body.message).toContain("amount_too_large")
    expect((await orderOf(a.staff, ofA)).refunded_total).toBe(0)
    expect(await balanceOf(a)).toEqual([0, 2550, 0, 0])
  })

  test("a refund whose answer was lost is not made twice when it is tried again", async () => {
    const { a, intent, ofA } = await cardSale()
    await ship(a.staff, ofA)
    stripe.fail("POST /v1/refunds", "drop", "drop")
    expect((await refund(a.staff, ofA, 500)).status).toBe(400)
    expect((await refund(a.staff, ofA, 500)).body.order.refunded_total).toBe(500)
    expect(intent.refunded).toBe(500)
    await refund(a.staff, ofA, 500)
    expect(intent.refunded).toBe(1000)
  })

  test.each([
    ["won", [0, 2550, 0, 0]],
    ["lost", [0, 0, 0, 0]],
  ])("a dispute holds the earnings until it is %s", async (status, after) => {
    const { a, intent, ofA } = await cardSale()
    await ship(a.staff, ofA)
    const dispute = stripe.books.add("dp", {
      payment_intent: intent.id,
      amount: 6820,
      status: "needs_response",
    })
    const opened = { ...dispute }
    await stripe.notify(client, "charge.dispute.created", opened)
    expect(await balanceOf(a)).toEqual([2550, 0, 0, 0])

    dispute.status = status
    for (const type of ["closed", "closed", "created"]) {
      expect(await stripe.notify(client, `charge.dispute.${type}`, opened)).toBe(200)
      expect(await balanceOf(a)).toEqual(after)
    }
  })
})

test("after all of that, the books balance", async () => {
  expect(await market.reconcile()).toMatchObject({
    code: 0,
    output: expect.stringContaining("The books balance."),
  })
})
