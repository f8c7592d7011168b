import { superAdmin } from "../../support/client"
import { sql } from "../../support/database"
import { credit } from "../../support/money"
import { buy, refund, ship, twoSellers } from "../../support/shopping"

let admin, a, b, shipped, open
beforeAll(async () => {
  admin = await superAdmin()
  // No other test sells in this currency, so the marketplace's figures for it are these.
  await admin.post("/admin/store/currencies/czk")
  const sellers = await twoSellers(admin, { currency_code: "czk" })
  ;({ a, b } = sellers)
  await admin.post("/admin/commission-rules", { store_id: a.id, rate: 10 })
  await admin.post("/admin/commission-rules", { store_id: b.id, rate: 0 })
  shipped = await buy(sellers.region, [
    [a, 2],
    [b, 1],
  ])
  open = await buy(sellers.region, [[a, 93]])
  await admin.post(`/admin/orders/${shipped.id}/capture`)
  await ship(a.staff, shipped.partOf(a))
  await refund(a.staff, shipped.partOf(a), 550)
  await credit(admin, a, 99, "czk")
})

const FIGURES = {
  gross_sales: 2750,
  refunds: 550,
  commission: 160,
  tax_withheld: 0,
  earnings: 2040,
}

test("a store's overview has its captured sales, open orders and low stock", async () => {
  const { overview } = await a.staff.get("/admin/overview?days=7")
  expect(overview).toEqual({
    currencies: [
      {
        currency_code: "czk",
        ...FIGURES,
        days: expect.arrayContaining([
          { date: expect.stringMatching(/^\d{4}-\d\d-\d\d$/), ...FIGURES },
        ]),
        top_stores: [{ store_id: a.id, name: a.name, ...FIGURES }],
        best_sellers: [{ product_id: a.product.id, title: a.product.title, quantity: 2 }],
      },
    ],
    orders_to_ship: {
      count: 1,
      items: [expect.objectContaining({ id: open.partOf(a).id, quantity: 93 })],
    },
    low_stock: {
      count: 1,
      items: [expect.objectContaining({ id: a.variant.id, inventory_quantity: 5 })],
    },
  })
  expect(overview.currencies[0].days).toHaveLength(7)
  expect((await admin.get(`/admin/overview?days=7&store_id=${a.id}`)).overview).toEqual(overview)
})

test("the marketplace's overview agrees with the ledger, and leaves out what is older", async () => {
  await sql(
    `INSERT INTO ledger_entry (id, created_at, store_id, type, amount, currency_code, order_id, cause)
     SELECT $1 || type, now() - interval '40 days', $1, type, amount, 'czk', $2, 'long ago'
     FROM (VALUES ('sale', 7), ('refund', -7)) old (type, amount)`,
    [b.id, shipped.partOf(b).id],
  )
  const inNok = async (days) =>
    (await admin.get(`/admin/overview?days=${days}`)).overview.currencies.find(
      ({ currency_code }) => currency_code === "czk",
    )
  const recent = await inNok(30)
  expect(recent).toMatchObject({ gross_sales: 6820, refunds: 550, commission: 160, earnings: 6110 })
  expect(recent.top_stores.map(({ store_id }) => store_id)).toEqual([b.id, a.id])

  const { entries } = await admin.get("/admin/ledger?currency_code=czk")
  const booked = entries.filter(({ order }) => order).reduce((sum, { amount }) => sum + amount, 0)
  expect(await inNok(90)).toMatchObject({ gross_sales: 6827, refunds: 557, earnings: booked })
  expect(await admin.refusal("GET", "/admin/overview?days=0")).toMatch(/^400 days/)
})

test("an order's earnings are known before its capture, and follow its refunds", async () => {
  const earningsOf = async (purchase) =>
    (await a.staff.get(`/admin/orders/${purchase.partOf(a).id}/earnings`)).earnings
  expect(await earningsOf(open)).toMatchObject({ is_captured: false, total: 93_550 })
  expect(await earningsOf(shipped)).toMatchObject({ is_captured: true, total: 2040 })
  expect(await admin.refusal("GET", `/admin/orders/${open.id}/earnings`)).toBe(
    "400 Only a store order has earnings",
  )
})
