import { sql } from "../../support/database"
import { unique } from "../../support/fixtures"
import { startMarketplace } from "../../support/money"
import { linesOfX, twoSellers } from "../../support/shopping"

let market, a, b, purchase
beforeAll(async () => {
  market = await startMarketplace()
  await market.admin.post("/admin/commission-rules", { rate: 10 })
  const sellers = await twoSellers(market.admin)
  ;({ a, b } = sellers)
  purchase = await market.sell(sellers.region, linesOfX(sellers))
})
afterAll(() => market?.server.stop())

const run = (text, values) => sql(text, values, market.env.DATABASE_URL)

const book = (store, amount, order, type = "sale") =>
  run(
    `INSERT INTO ledger_entry (id, store_id, type, amount, currency_code, order_id, cause)
     VALUES ($1, $2, $3, $4, 'usd', $5, $1)`,
    [unique("fault"), store.id, type, amount, order?.id],
  )

async function faults() {
  const { code, output } = await market.reconcile()
  const [, verdict, ...named] = output.trim().split("\n")
  expect([code, verdict]).toEqual([1, "The books are off."])
  return named.map((line) => line.replace(/fault-\w+/, "X"))
}

afterEach(() =>
  run(`ALTER TABLE ledger_entry DISABLE TRIGGER append_only;
       DELETE FROM ledger_entry WHERE id LIKE 'fault%';
       ALTER TABLE ledger_entry ENABLE TRIGGER append_only`),
)

test("sound books balance", async () => {
  expect(await market.reconcile()).toEqual({
    code: 0,
    output: "usd: captured 6820 - refunded 0 = stores 6320 + marketplace 500\nThe books balance.\n",
  })
})

test("an order that is off is named", async () => {
  const order = purchase.partOf(a)
  await book(a, 1, order)
  expect(await faults()).toEqual([
    `Purchase ${purchase.id} holds 6820, but its shares add up to 6821.`,
    `Store order ${order.id} earned 2550, but the ledger has 2551.`,
  ])
})

test("so is an amount that is booked to the wrong store", async () => {
  const order = purchase.partOf(a)
  await book(a, -1000, order)
  await book(b, 1000, order)
  expect((await faults()).slice(1)).toEqual([
    `Store order ${order.id} earned 2550, but the ledger has 1550.`,
    `Entry X, a sale of 1000, belongs to no order or payout of store ${b.id} in usd.`,
    `Store ${b.id} is owed 3770 in usd, but the ledger has 4770.`,
  ])
})

test.each([
  ["a sale with no order", "sale", () => undefined],
  ["a sale on a purchase", "sale", () => purchase],
  ["a payout's reversal with no payout", "payout_reversal", () => undefined],
])("and %s", async (_, type, order) => {
  await book(a, 700, order(), type)
  expect(await faults()).toEqual([
    `Entry X, a ${type} of 700, belongs to no order or payout of store ${a.id} in usd.`,
    `Store ${a.id} is owed 2550 in usd, but the ledger has 3250.`,
  ])
})

test("and a share of the payment that the order's lines do not bear out, though the ledger agrees", async () => {
  for (const [store, amount] of [
    [a, 1000],
    [b, -1000],
  ]) {
    const order = purchase.partOf(store)
    await run("UPDATE order_share SET paid = paid + $2 WHERE order_id = $1", [order.id, amount])
    await book(store, amount, order)
  }
  expect((await faults()).sort()).toEqual(
    [
      `Store order ${purchase.partOf(a).id} comes to 2750, but its part of the payment is 3750.`,
      `Store order ${purchase.partOf(b).id} comes to 4070, but its part of the payment is 3070.`,
    ].sort(),
  )
})
