import { sql } from "../../support/database"
import { newMember, newRegion } from "../../support/fixtures"
import { inside } from "../../support/inside"
import { writtenMail } from "../../support/mail"
import { credit, payoutsOf, startMarketplace } from "../../support/money"
import { ADDRESS, newSeller, refund, ship, twoSellers } from "../../support/shopping"

let market

beforeAll(async () => {
  market = await startMarketplace({ PAYOUT_HOLD_DAYS: "7", PAYOUT_SCHEDULE: "0 6 1 1 *" })
  await market.admin.post("/admin/commission-rules", { rate: 10 })
})

afterAll(() => market?.server.stop())

test("a balance says what waits for what, what a payout covers, and why it is below zero", async () => {
  const { admin, env } = market
  const { region, a } = await twoSellers(admin, { countries: ["us"] })
  const orders = []
  for (const quantity of [1, 2, 3])
    orders.push(
      (
        await market.sell(region, [[a, quantity]], {
          shipping_address: { ...ADDRESS, country_code: "us" },
        })
      ).partOf(a),
    )
  const outlook = async () => (await a.staff.get("/admin/balance/outlook")).outlook
  for (const order of orders.slice(0, 2)) await ship(a.staff, order)
  await sql(
    "UPDATE order_share SET shipped_at = now() - interval '8 days' WHERE order_id = $1",
    [orders[0].id],
    env.DATABASE_URL,
  )

  const { pending, next_payout_at } = await outlook()
  expect(pending).toMatchObject([
    { id: orders[1].id, amount: 2550, waits_for: "hold" },
    { id: orders[2].id, amount: 3550, waits_for: "shipment", available_at: null },
  ])
  expect(Math.round((Date.parse(pending[0].available_at) - Date.now()) / 86_400_000)).toBe(7)
  expect(next_payout_at).toMatch(/-01-01T06:00/)

  await credit(admin, a, 100)
  expect((await admin.get("/admin/payouts/preview")).payouts).toEqual([
    { store_id: a.id, currency_code: "usd", amount: 1650 },
  ])
  expect(await payoutsOf(a)).toEqual([])
  const [payout] = (await admin.post("/admin/payouts/run")).payouts
  expect((await a.staff.get(`/admin/payouts/${payout.id}/orders`)).parts).toMatchObject([
    { order_id: orders[0].id, amount: 1550 },
    { reason: "Opening balance", amount: 100 },
  ])
  await refund(a.staff, orders[0], 1650)
  expect((await outlook()).shortfalls).toMatchObject([
    { currency_code: "usd", causes: [{ order_id: orders[0].id, amount: -1550 }] },
  ])

  expect((await admin.get("/admin/reports/tax")).rows).toMatchObject([
    {
      store_id: a.id,
      country_code: "us",
      rate: 10,
      sales: 8250,
      tax: 750,
      refunds: 1650,
      tax_refunded: 150,
    },
  ])
  expect(await a.staff.get("/admin/reports/commission")).toContain(
    "<td>Total</td><td>66.00 USD</td><td>5.00 USD</td>",
  )
  expect((await a.staff.get("/admin/reports/tax?month=2020-01")).rows).toEqual([])
})

test("low stock is mailed once a day, to those who have not turned it off", async () => {
  const { admin, env, server } = market
  const seller = await newSeller(admin, await newRegion(admin), { stock: 2 })
  const member = await newMember(seller)
  await seller.staff.post(`/admin/users/${seller.user.id}`, { metadata: { mail_low_stock: false } })
  await inside(env, async ({ context, load }) => {
    const { announceLowStock } = load("dist/modules/money/low-stock")
    for (const time of ["07:00", "07:10"])
      await load("dist/access/actor").asSystem("a test", () =>
        announceLowStock(context, new Date(`2099-01-01T${time}Z`)),
      )
  })
  expect(await writtenMail(server.dataDir, member.login.email, "Low stock")).toContain(
    "(One size): 2 left",
  )
  const sent = await sql(
    `SELECT "to" FROM notification WHERE event_name = 'store.low_on_stock'`,
    [],
    env.DATABASE_URL,
  )
  expect(sent.map(({ to }) => to).filter((to) => to !== member.login.email)).toEqual([])
})
