import { sql } from "../support/database"
import { PASSWORD } from "../support/fixtures"
import { complete, orderOf, ship } from "../support/shopping"
import { figuresOf } from "./figures"
import { openRelease, recordOf } from "./release"

const { ids, figures } = recordOf(1)

let market, admin
beforeAll(async () => ({ admin } = market = await openRelease(1)))
afterAll(() => market?.server.stop())

const act = async (id, action, body) =>
  (await admin.post(`/admin/orders/${id}/${action}`, body)).order
const takeBack = ({ order, line }, quantity) =>
  act(order, "return", { items: [{ item_id: line, quantity }], receive_now: true })
const earnedBy = async ({ order }) =>
  (await admin.get(`/admin/orders/${order}/earnings`)).earnings.total

test("the first release's database opens with every figure as it was", async () => {
  expect(await figuresOf(admin)).toMatchObject(figures)
  expect((await market.reconcile()).output).toMatch(/The books balance/)
  // By now its amounts are stored.
  expect(await figuresOf(admin)).toMatchObject(figures)
})

test("its orders are returned by today's rules", async () => {
  expect((await takeBack(ids.odd, 1)).refunded_total).toBe(999)
  expect((await takeBack(ids.halfReturned, 1)).refunded_total).toBe(2200)
  expect((await takeBack(ids.claimed, 1)).refunded_total).toBe(1100)
  await takeBack(ids.byCard, 3)
  await takeBack(ids.funded, 10)

  const { order, line } = ids.returning
  const [{ id }] = (await orderOf(admin, { id: order })).returns
  const items = [{ item_id: line, quantity: 2 }]
  expect((await admin.post(`/admin/returns/${id}/receive`, { items })).return.refund_amount).toBe(
    2150,
  )

  const { halfReturned, claimed, byCard, funded, returning } = ids
  expect(
    await Promise.all([halfReturned, claimed, byCard, funded, returning].map(earnedBy)),
  ).toEqual([550, 550, 500, 550, 0])
})

test("its open orders are captured, shipped and paid out", async () => {
  await ship(admin, await orderOf(admin, { id: ids.unshipped.order }))
  const run = await admin.post("/admin/payouts/run", { store_id: ids.unshipped.store })
  expect(run.payouts).toMatchObject([{ amount: 2350 }])
  await act(ids.uncaptured.purchase, "capture")
  expect(await earnedBy(ids.uncaptured)).toBe(3440)
})

test("its open cart and draft order are bought for what they showed", async () => {
  expect((await complete({ id: ids.cart }, market.client)).body.data.total).toBe(6820)
  expect((await admin.post(`/admin/draft-orders/${ids.draft}/pay`)).order.total).toBe(2310)
})

test("its draft order that took no stock puts none back", async () => {
  const stock = async () =>
    (await admin.get(`/admin/variants/${ids.stockless.variant}`)).variant.inventory_quantity
  const before = await stock()
  await act(ids.stockless.order, "cancel")
  expect(await stock()).toBe(before)
})

test("its purchase no longer shares a row with the address book", async () => {
  const { purchase, address } = ids.fromBook
  await sql(
    "UPDATE address SET city = 'Elsewhere' WHERE id = $1",
    [address],
    market.env.DATABASE_URL,
  )
  expect(await orderOf(admin, { id: purchase })).toMatchObject({
    shipping_address: { city: "Testville" },
    billing_address: { city: "Testville" },
  })
})

test("its customer with capitals signs in again, and a clash is named", async () => {
  const login = { email: "Mixed.Case@example.com", password: PASSWORD }
  expect(await market.client.status("POST", "/store/auth", login)).toBe(200)
  expect(market.server.output).toMatch(
    /Warning: The customer cus_\w+ signs in only as Regular@example.com/,
  )
})

test("and the books still balance", async () => {
  expect((await market.reconcile()).output).toMatch(/The books balance/)
})
