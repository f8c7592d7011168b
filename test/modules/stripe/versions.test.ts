import { Client } from "pg"
import Stripe from "stripe"
import { StripeCorrections1797811200035 as Corrections } from "../../../src/migrations/1797811200035-stripe-corrections"
import { OutboxStripe1797811200043 as Outbox } from "../../../src/migrations/1797811200043-outbox-stripe"
import { BY_CARD, startCardMarket } from "../../support/card-sales"
import { sql } from "../../support/database"
import { newRegion } from "../../support/fixtures"
import { balanceOf } from "../../support/money"
import { complete, newCart, newSeller, orderOf, ship } from "../../support/shopping"

let market, stripe, admin, client
beforeAll(async () => {
  ;({ stripe, admin, client } = market = await startCardMarket())
  stripe.books.conversions.gbp = ["usd", 1.25]
  await admin.post("/admin/store/currencies/gbp")
})
afterAll(() => market?.stop())

const query = (text, values = []) => sql(text, values, market.env.DATABASE_URL)
const refundedOn = async (order) => (await orderOf(admin, order)).refunded_total
const fees = async () => (await market.overview()).stripe_fees[0]?.amount ?? 0

/** A cancels its 2750, and B ships its 4070. */
async function partialCapture(isEarlier) {
  const sale = await market.cardSale()
  if (isEarlier) stripe.books.earlierPayments.add(sale.intent.id)
  await sale.a.staff.post(`/admin/orders/${sale.ofA.id}/cancel`)
  await ship(sale.b.staff, sale.ofB)
  await market.settled()
  return sale
}

/** 1500 of 6000 is captured, in pounds that settle as dollars. The store has earned 1400. */
async function partialCaptureInPounds(isEarlier) {
  const region = await newRegion(admin, { ...BY_CARD, currency_code: "gbp", tax_rate: 0 })
  const store = await newSeller(admin, region, { price: 1000, shipping: 500 })
  const other = await newSeller(admin, region, { price: 4000, shipping: 500 })
  const account = await stripe.connect(store.staff)
  const { cart, intent } = await market.authorized(region, [
    [store, 1],
    [other, 1],
  ])
  if (isEarlier) stripe.books.earlierPayments.add(intent.id)
  const { children } = (await complete(cart, client)).body.data
  const partOf = ({ id }) => children.find(({ store_id }) => store_id === id)
  await other.staff.post(`/admin/orders/${partOf(other).id}/cancel`)
  await ship(store.staff, partOf(store))
  await market.settled()
  const payOut = async () => {
    const [payout] = (await admin.post("/admin/payouts/run", { store_id: store.id })).payouts
    return {
      payout,
      transfer: stripe.books.all("tr").findLast(({ destination }) => destination === account.id),
    }
  }
  return { intent, payOut }
}

test("requests name the SDK's version, and a session keeps its fields and is for cards only", async () => {
  const region = await newRegion(admin, BY_CARD)
  const cart = await newCart(region, [[await newSeller(admin, region), 1]], { client })
  expect([...stripe.books.versions]).toEqual([Stripe.API_VERSION])
  expect(cart.payment_session.data).toMatchObject({
    client_secret: market.intentOf(cart).client_secret,
    payment_method_types: ["card"],
    capture_method: "manual",
    invoice: null,
  })
})

describe.each([
  ["a payment", false],
  ["an earlier payment", true],
])("%s that is captured in part", (_, isEarlier) => {
  test("costs the other store nothing, and a refund of the same amount still counts", async () => {
    const before = await fees()
    const { b, intent, purchase } = await partialCapture(isEarlier)
    await market.tellTheOldWay(intent)
    expect([await balanceOf(b), await refundedOn(purchase)]).toEqual([[0, 3770, 0, 0], 0])
    expect((await fees()) - before).toBe(isEarlier ? 153 : 152)

    await market.tell(
      "refund.created",
      stripe.books.refunds({ payment_intent: intent.id, amount: 2750 }),
    )
    expect([await balanceOf(b), await refundedOn(purchase)]).toEqual([[0, 1223, 0, 0], 2750])
  })

  test("is paid out at its true rate", async () => {
    const { payOut } = await partialCaptureInPounds(isEarlier)
    expect((await payOut()).transfer).toMatchObject({ amount: 1750, currency: "usd" })
  })
})

test("an earlier hold that is canceled is no refund, and reconcile agrees with all of these", async () => {
  const { intent, purchase } = await market.cardSale()
  stripe.books.earlierPayments.add(intent.id)
  await admin.post(`/admin/orders/${purchase.id}/cancel`)
  await market.tellTheOldWay(intent)
  await market.settled()
  expect([intent.status, await refundedOn(purchase)]).toEqual(["canceled", 0])
  expect((await market.reconcileWithStripe()).output).toMatch("agree with Stripe")
})

describe("books that the last release wrote", () => {
  /** In one transaction, since the server is running. */
  async function upgrade() {
    const database = new Client({ connectionString: market.env.DATABASE_URL })
    await database.connect()
    const runner = { query: async (text, values) => (await database.query(text, values)).rows }
    try {
      await runner.query("BEGIN")
      for (const Migration of [Outbox, Corrections]) await new Migration().down(runner)
      for (const Migration of [Corrections, Outbox]) await new Migration().up(runner)
      await runner.query("COMMIT")
    } finally {
      await database.end()
    }
  }

  test("with the uncaptured part as a refund are named by reconcile, and put right by the upgrade", async () => {
    const { b, intent, purchase } = await partialCapture(true)
    // The last release booked it as it books a refund from Stripe's dashboard.
    const standIn = stripe.books.refunds({ payment_intent: intent.id, amount: 2750 })
    await market.tell("refund.created", standIn)
    Object.assign(standIn, { payment_intent: "none", status: "canceled" })
    expect(await balanceOf(b)).toEqual([0, 1223, 0, 0])
    expect(await market.reconcileWithStripe()).toMatchObject({
      code: 1,
      output: expect.stringContaining(
        `Stripe has refunded 0 usd on ${intent.id}, but the books have 2750.`,
      ),
    })

    await upgrade()
    await market.settled()
    expect([await balanceOf(b), await refundedOn(purchase)]).toEqual([[0, 3770, 0, 0], 0])
    expect((await market.overview()).notices.items).toMatchObject([
      { order_id: purchase.id, message: expect.stringMatching(/^27.50 USD .*never captured/) },
    ])
    expect((await market.reconcileWithStripe()).output).toMatch("agree with Stripe")
  })

  test("with a wrong rate pay at the right one, and reconcile names a payout that was sent at it", async () => {
    const [unpaid, paid] = [await partialCaptureInPounds(true), await partialCaptureInPounds(true)]
    await query("UPDATE stripe_transaction SET charged = 1500 WHERE charged = 6000")
    const { payout, transfer } = await paid.payOut()
    expect(transfer.amount).toBe(7000)

    await upgrade()
    expect((await unpaid.payOut()).transfer.amount).toBe(1750)
    await market.settled()
    expect((await market.reconcileWithStripe()).output).toMatch(
      `Payout ${payout.id} of 1400 gbp is sent as 7000 usd`,
    )
    await admin.post(`/admin/payouts/${payout.id}/reverse`)
    expect((await paid.payOut()).transfer.amount).toBe(1750)
    expect((await market.reconcileWithStripe()).output).toMatch("agree with Stripe")
  })

  test("with failed refunds of two stores let each be dismissed by itself", async () => {
    const { a, b, purchase, ofA, ofB, intent } = await market.cardSale()
    for (const [{ staff }, order] of [
      [a, ofA],
      [b, ofB],
    ]) {
      await ship(staff, order)
      stripe.fail("POST /v1/refunds", "400")
      await staff.post(`/admin/orders/${order.id}/return`, {
        items: [{ item_id: order.items[0].id, quantity: 1 }],
        receive_now: true,
      })
    }
    await query("UPDATE notice SET id = regexp_replace(id, ':[^:]*$', '') WHERE order_id = $1", [
      purchase.id,
    ])
    await upgrade()
    await admin.delete(`/admin/notices/owed:${intent.id}:1100`)
    expect([(await balanceOf(a))[0] > 0, (await balanceOf(b))[0] > 0]).toEqual([false, true])
  })
})
