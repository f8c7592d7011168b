import { superAdmin } from "../support/client"
import { eventually, newStore } from "../support/fixtures"
import { balanceOf, credit, payoutsOf, startMarketplace } from "../support/money"
import { startServer } from "../support/process"
import { startStripe } from "../support/stripe"

const TRANSFER = "POST /v1/transfers"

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

async function connectedStore(amount = 1000) {
  const store = await newStore(admin)
  await credit(admin, store, amount)
  return { ...store, account: await stripe.connect(store.staff) }
}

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

  test("a new bank account at Stripe, after a payout, makes the next one wait", async () => {
    const store = await connectedStore()
    await run(store)
    await credit(admin, store, 700)
    const bank = { id: "ba_1", last4: "4321" }
    await stripe.notify(client, "account.external_account.created", bank, {
      account: store.account.id,
    })
    expect((await run(store)).payouts).toEqual([])
    await admin.post("/admin/payout-account/confirm", { store_id: store.id })
    expect((await run(store)).payouts).toMatchObject([{ amount: 700 }])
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
