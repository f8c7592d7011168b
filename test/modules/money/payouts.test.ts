import { superAdmin } from "../../support/client"
import { sql } from "../../support/database"
import { eventually, newStore } from "../../support/fixtures"
import { balanceOf, credit, entriesOf, payoutsOf, startMarketplace } from "../../support/money"
import { startServer } from "../../support/process"
import { refund, ship, twoSellers } from "../../support/shopping"

let market, admin
beforeAll(async () => {
  market = await startMarketplace({ PAYOUT_HOLD_DAYS: "7", PAYOUT_MINIMUM: "500,eur:2000" })
  ;({ admin } = market)
  await admin.post("/admin/commission-rules", { rate: 10 })
})
afterAll(() => market?.server.stop())

const run = (body) => admin.post("/admin/payouts/run", body)
const daysPass = (days) =>
  sql(
    `UPDATE order_share SET shipped_at = shipped_at - interval '${days} days'`,
    [],
    market.env.DATABASE_URL,
  )

test("from cart to paid vendor, and a later refund is covered by later earnings", async () => {
  const { region, a } = await twoSellers(admin)
  await a.staff.post("/admin/payout-account", {
    bank_account: { holder: '=cmd, "A"', number: "0012345678" },
  })
  const order = (await market.sell(region, [[a, 2]])).partOf(a)
  await ship(a.staff, order)
  await daysPass(6.9)
  expect(await run()).toEqual({ payouts: [], skipped: [] })
  await daysPass(0.1)

  const [payout] = (await run()).payouts
  expect(payout).toMatchObject({
    store_id: a.id,
    amount: 2550,
    currency_code: "usd",
    status: "pending",
  })
  expect(await balanceOf(a)).toEqual([0, 0, 2550, 0])
  expect(await admin.get("/admin/payouts/export")).toContain(
    `${payout.id},${a.name},"'=cmd, ""A""",0012345678,,USD,25.50\r\n`,
  )

  const markPaid = (reference) =>
    admin.refusal("POST", `/admin/payouts/${payout.id}/mark-paid`, { reference })
  expect(await markPaid("")).toMatch(/^400 reference/)
  expect([await markPaid("BANK-1"), await markPaid("BANK-1"), await markPaid("BANK-2")]).toEqual([
    "200",
    "200",
    "400 This payout is paid already",
  ])
  expect(await balanceOf(a)).toEqual([0, 0, 0, 2550])

  await refund(a.staff, order, 1375)
  expect(await balanceOf(a)).toEqual([0, -1275, 0, 2550])
  await ship(a.staff, (await market.sell(region, [[a, 2]])).partOf(a))
  await daysPass(7)
  expect((await run()).payouts).toMatchObject([{ amount: 1275 }])
  expect((await market.reconcile()).output).toContain(
    "usd: captured 5500 - refunded 1375 = stores 3825 + marketplace 300",
  )
})

test("each currency is paid by itself, from its minimum up", async () => {
  const store = await newStore(admin)
  await Promise.all([
    credit(admin, store, 500),
    credit(admin, store, 1999, "eur"),
    credit(admin, store, 499, "gbp"),
  ])
  expect((await run()).payouts).toMatchObject([{ amount: 500, currency_code: "usd" }])
})

test("a failed payout goes back to the balance", async () => {
  const store = await newStore(admin)
  await credit(admin, store, 900)
  const [{ id }] = (await run({ store_id: store.id })).payouts
  await admin.post(`/admin/payouts/${id}/mark-failed`, { reason: "Account closed" })
  expect(await balanceOf(store)).toEqual([0, 900, 0, 0])
  expect(await admin.status("POST", `/admin/payouts/${id}/mark-paid`, { reference: "x" })).toBe(400)
})

test("a suspended store's money is held, and a closed one's is settled on request", async () => {
  const store = await newStore(admin)
  const paid = async () =>
    (await admin.get(`/admin/payouts?store_id=${store.id}`)).payouts.map(({ amount }) => amount)
  await credit(admin, store, 900)
  await admin.post(`/admin/stores/${store.id}/suspend`)
  await run()
  await expect(run({ store_id: store.id })).rejects.toThrow(/400 .*held/)
  await admin.post(`/admin/stores/${store.id}/close`)
  await run()
  expect(await paid()).toEqual([])
  await run({ store_id: store.id })
  expect(await paid()).toEqual([900])
})

test("runs at once in two processes pay once, and the schedule runs by itself", async () => {
  const early = await newStore(admin)
  await credit(admin, early, 700)
  const second = await startServer({ ...market.env, PAYOUT_SCHEDULE: "* * * * *" })
  try {
    const other = await superAdmin(second.url)
    expect(
      await eventually(
        () => payoutsOf(early),
        (payouts) => payouts.length,
      ),
    ).toMatchObject([{ amount: 700 }])

    const stores = await Promise.all([1, 2, 3].map(() => newStore(admin)))
    for (const store of stores) await credit(admin, store, 1000)
    await Promise.all(
      [admin, other, admin, other, admin, other].map((client) => client.post("/admin/payouts/run")),
    )
    for (const store of stores) expect(await payoutsOf(store)).toMatchObject([{ amount: 1000 }])
  } finally {
    await second.stop()
  }
})

test("with MARKETPLACE_KEEPS_TAX, the tax stays behind, and comes back with a refund", async () => {
  const keeping = await startMarketplace({ MARKETPLACE_KEEPS_TAX: "true" })
  try {
    const { region, a } = await twoSellers(keeping.admin)
    await refund(a.staff, (await keeping.sell(region, [[a, 2]])).partOf(a), 550)
    expect(await entriesOf(a)).toEqual([
      ["sale", 2750],
      ["tax_withheld", -250],
      ["refund", -550],
      ["tax_withheld_reversal", 50],
    ])
  } finally {
    await keeping.server.stop()
  }
})
