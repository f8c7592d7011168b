import { asGuestOf, complaintAbout } from "../../support/cases"
import { sql } from "../../support/database"
import { eventually } from "../../support/fixtures"
import { writtenMail } from "../../support/mail"
import { balanceOf, startMarketplace } from "../../support/money"
import { startServer } from "../../support/process"
import { Visitor } from "../../support/shop"
import { buy, orderOf, twoSellers } from "../../support/shopping"

let market, admin, region, a, b, orders
const sell = (seller) => market.sell(region, [[seller, 1]])
const ship = ({ staff }, { id }, tracking_number) =>
  staff.post(`/admin/orders/${id}/ship`, { tracking_number })
const recordOf = async ({ id, staff }) =>
  (await staff.get(`/admin/stores/${id}/performance`)).performance
const configure = (settings) => admin.post("/admin/performance-settings", settings)
const storePage = async ({ id }) => {
  const { store } = await market.client.get(`/store/stores/${id}`)
  return (await new Visitor(market.server.url).open(`/stores/${store.handle}`)).text
}

const age = ({ id }, days) =>
  sql(
    `WITH paid AS (UPDATE payment SET captured_at = captured_at - $2 * interval '1 day' WHERE order_id = $1)
     UPDATE "order" SET created_at = created_at - $2 * interval '1 day' WHERE $1 IN (id, parent_order_id)`,
    [id, days],
    market.env.DATABASE_URL,
  )

beforeAll(async () => {
  market = await startMarketplace()
  admin = market.admin
  ;({ region, a, b } = await twoSellers(admin))
  await a.staff.post(`/admin/stores/${a.id}`, { processing_days: 2 })
  orders = await Promise.all(Array.from({ length: 10 }, () => sell(a)))
})
afterAll(() => market.server.stop())

test("a record counts late, canceled, disputed and tracked orders, and nothing that costs nothing", async () => {
  const [late, canceled, disputed, ...rest] = orders
  await age(late, 5)
  await a.staff.post(`/admin/stores/${a.id}`, { processing_days: 300 })
  await a.staff.post(`/admin/orders/${canceled.partOf(a).id}/cancel`)
  for (const [index, each] of [late, disputed, ...rest].entries())
    await ship(a, each.partOf(a), index < 6 ? "T-1" : undefined)
  await (
    await asGuestOf(disputed, market.client)
  ).post("/cases", complaintAbout(disputed.partOf(a)))

  await ship(a, (await buy(region, [[a, 1]], { client: market.client })).partOf(a), "UNPAID")
  await (await asGuestOf(await sell(a), market.client)).post("/cancel")
  await age(await sell(a), 91)

  expect(await recordOf(a)).toMatchObject({
    orders: 10,
    late: 0.1,
    canceled: 0.1,
    cases: 0.1,
    is_counted: true,
    passed_limits: [],
  })
  expect((await recordOf(a)).tracked).toBeCloseTo(6 / 9)
  expect([
    await b.staff.status("GET", `/admin/stores/${a.id}/performance`),
    await b.staff.status("GET", "/admin/performance"),
    await b.staff.status("POST", "/admin/performance-settings", {}),
  ]).toEqual([404, 403, 403])
})

test("a store within the limits has a badge, and one beyond them is warned and held longer", async () => {
  await configure({})
  expect(await storePage(a)).toContain("Reliable store")
  expect(await storePage(b)).not.toContain("Reliable store")

  const [, available] = await balanceOf(a)
  await configure({ limits: { late: 0.05 }, extra_hold_days: 14 })
  const mail = await writtenMail(market.server.dataDir, a.login.email, "Your store has passed")
  expect(mail).toMatch(/10% of your orders were late\. The limit is 5%\.[^]*14 days longer/)
  expect(await storePage(a)).not.toContain("Reliable store")
  expect((await admin.get("/admin/performance")).performances[0]).toMatchObject({
    store_id: a.id,
    passed_limits: ["late"],
  })

  await ship(a, (await sell(a)).partOf(a), "T-2")
  expect((await balanceOf(a))[1]).toBe(available)
  await configure({ limits: { late: null } })
  expect((await balanceOf(a))[1]).toBe(available + 1650)
})

test("an overdue order is canceled and refunded only once the operator has turned that on", async () => {
  const [overdue, recent] = [await sell(b), await sell(b)]
  await age(overdue, 20)
  expect(
    (await admin.get("/admin/performance-settings")).performance_settings.cancel_overdue_days,
  ).toBeNull()
  await configure({ cancel_overdue_days: 7 })
  const worker = await startServer({ ...market.env, ROLE: "worker" })
  await eventually(async () => (await orderOf(admin, overdue)).status === "canceled").finally(() =>
    worker.stop(),
  )
  expect([
    (await orderOf(admin, overdue)).refunded_total,
    (await orderOf(admin, recent)).status,
  ]).toEqual([4070, "pending"])
  expect(await recordOf(b)).toMatchObject({
    orders: 2,
    late: 0.5,
    is_counted: false,
    passed_limits: [],
  })
})

test("neither a return of unsent units nor the cancellation of an overdue rest cleans a record", async () => {
  const { a: seller, region: where } = await twoSellers(admin)
  const [returned, partial] = [
    await market.sell(where, [[seller, 2]]),
    await market.sell(where, [[seller, 2]]),
  ]
  const oneOf = (purchase) => [{ item_id: purchase.partOf(seller).items[0].id, quantity: 1 }]
  await seller.staff.post(`/admin/orders/${returned.partOf(seller).id}/return`, {
    items: oneOf(returned),
    receive_now: true,
  })
  await seller.staff.post(`/admin/orders/${partial.partOf(seller).id}/ship`, {
    items: oneOf(partial),
  })
  const guest = await asGuestOf(partial, market.client)
  await age(partial, 6)
  await sql(
    "UPDATE fulfillment SET shipped_at = now() - interval '6 days' WHERE order_id = $1",
    [partial.partOf(seller).id],
    market.env.DATABASE_URL,
  )
  await guest.post("/cancel", { items: oneOf(partial) })
  expect(await recordOf(seller)).toMatchObject({ orders: 2, late: 0.5, canceled: 0.5 })
})
