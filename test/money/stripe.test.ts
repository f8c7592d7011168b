import { superAdmin } from "../support/client"
import { sql } from "../support/database"
import { eventually, newRegion, newStore } from "../support/fixtures"
import { balanceOf, credit, payoutsOf, startMarketplace } from "../support/money"
import { startServer } from "../support/process"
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

const TRANSFER = "POST /v1/transfers"
const BY_CARD = { payment_providers: ["stripe"] }

let stripe, market, admin, client
beforeAll(async () => {
  stripe = await startStripe()
  market = await startMarketplace(stripe.settings)
  ;({ admin, client } = market)
  await admin.post("/admin/commission-rules", { rate: 10 })
})
afterAll(() => Promise.all([market?.server.stop(), stripe?.stop()]))

const run = ({ id }) => admin.post("/admin/payouts/run", { store_id: id })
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

async function connectedStore(amount = 1000) {
  const store = await newStore(admin)
  await credit(admin, store, amount)
  return { ...store, account: await stripe.connect(store.staff) }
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

describe("accounts", () => {
  test("a store has one Express account, whose state follows verified events in any order", async () => {
    const { staff } = await newStore(admin)
    const state = async () => (await staff.get("/admin/payout-account")).payout_account
    const links = await Promise.all(
      [1, 2].map(() => staff.post("/admin/payout-account/onboarding-link")),
    )
    expect(links[0].link.url).toBe(links[1].link.url)
    const stale = { ...stripe.books.objects.get((await state()).stripe_account_id) }
    expect(stale.type).toBe("express")

    const { id: account } = await stripe.connect(staff)
    expect(
      await stripe.notify(client, "account.updated", stale, { account, secret: "whsec_forged" }),
    ).toBe(400)
    await stripe.notify(client, "account.updated", stale, { account, livemode: true })
    expect((await state()).stripe_blocked_by).toBe("onboarding is not finished")
    await stripe.notify(client, "account.updated", stale, { account })
    expect((await state()).stripe_blocked_by).toBeNull()
  })

  test("only what Stripe can count is sent", async () => {
    const store = await connectedStore()
    await Promise.all([
      credit(admin, store, 1234, "kwd"),
      credit(admin, store, 777, "jpy"),
      credit(admin, store, 5000, "pkr"),
    ])
    const { skipped } = await run(store)
    expect(
      transfersTo(store)
        .map(({ currency, amount }) => `${amount} ${currency}`)
        .sort(),
    ).toEqual(["1000 usd", "1230 kwd", "777 jpy"])
    expect(skipped).toMatchObject([{ currency_code: "pkr" }])
    expect(await balanceOf(store, "kwd")).toEqual([0, 4, 0, 1230])
  })
})

describe("transfers", () => {
  test.each([
    [["429", "429"], "paid"],
    [["429", "429", "429"], "pending"],
    [["drop"], "paid"],
    [["drop", "drop"], "pending"],
    [["hang", "hang"], "pending"],
    [["500 after"], "pending"],
    [["500"], "pending"],
  ])("after %j the payout is %s, and a day later it has been paid once", async (faults, status) => {
    const store = await connectedStore()
    stripe.fail(TRANSFER, ...faults)
    expect((await run(store)).payouts).toMatchObject([{ status }])
    await run(store)
    stripe.forgetKeys()
    await Promise.all([run(store), run(store)])
    expect(transfersTo(store)).toMatchObject([{ amount: 1000 }])
    expect(await payoutsOf(store)).toMatchObject([{ status: "paid", problem: null }])
    expect(await balanceOf(store)).toEqual([0, 0, 0, 1000])
  })

  test("one store's failure stops no other, and its money is paid by a later run", async () => {
    const [large, small] = [await connectedStore(900_000), await connectedStore()]
    stripe.books.balance = 100_000
    await admin.post("/admin/payouts/run")
    stripe.books.balance = Infinity
    expect(await payoutsOf(large)).toMatchObject([
      { status: "failed", problem: "balance_insufficient" },
    ])
    expect([await balanceOf(large), await balanceOf(small)]).toEqual([
      [0, 900_000, 0, 0],
      [0, 0, 0, 1000],
    ])
    await run(large)
    expect(transfersTo(large)).toMatchObject([{ amount: 900_000 }])
  })

  test("a process that dies after the transfer was made loses nothing and doubles nothing", async () => {
    const store = await connectedStore()
    const doomed = await startServer({ ...market.env, STRIPE_TIMEOUT_SECONDS: "60" })
    stripe.fail(TRANSFER, "hang")
    const running = (await superAdmin(doomed.url))
      .post("/admin/payouts/run", { store_id: store.id })
      .catch(() => "died")
    await eventually(() => transfersTo(store).length)
    await doomed.stop("SIGKILL")
    expect([await running, await balanceOf(store)]).toEqual(["died", [0, 0, 1000, 0]])

    stripe.forgetKeys()
    await run(store)
    expect([transfersTo(store).length, await balanceOf(store)]).toEqual([1, [0, 0, 0, 1000]])
  })

  test("a webhook settles an unknown outcome, and reversals are booked once", async () => {
    const store = await connectedStore()
    stripe.fail(TRANSFER, "500 after")
    const [{ id }] = (await run(store)).payouts
    const [transfer] = transfersTo(store)
    await stripe.notify(client, "transfer.created", transfer)
    expect(await balanceOf(store)).toEqual([0, 0, 0, 1000])

    const reverse = () => admin.try("POST", `/admin/payouts/${id}/reverse`, { amount: 300 })
    stripe.fail(`POST /v1/transfers/${transfer.id}/reversals`, "drop", "drop")
    expect([(await reverse()).status, (await reverse()).status, transfer.amount_reversed]).toEqual([
      502, 200, 300,
    ])

    transfer.amount_reversed = 1000
    await Promise.all([1, 2].map(() => stripe.notify(client, "transfer.reversed", transfer)))
    expect(await payoutsOf(store)).toMatchObject([{ status: "reversed", amount_reversed: 1000 }])
    expect(await balanceOf(store)).toEqual([0, 1000, 0, 0])
  })
})

test("after all of that, the books balance", async () => {
  expect(await market.reconcile()).toMatchObject({
    code: 0,
    output: expect.stringContaining("The books balance."),
  })
})
