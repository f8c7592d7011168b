import { sql } from "../support/database"
import { writtenMail } from "../support/mail"
import { complete, orderOf, refund, ship } from "../support/shopping"
import { documentsOf, figuresOf } from "./figures"
import { openRelease, recordOf } from "./release"

const { ids, figures, documents } = recordOf(2)

let market, admin
beforeAll(async () => ({ admin } = market = await openRelease(2)))
afterAll(() => market?.server.stop())

const act = async ({ order }, action, body) =>
  (await admin.post(`/admin/orders/${order}/${action}`, body)).order
const takeBack = (sale, quantity) =>
  act(sale, "return", { items: [{ item_id: sale.line, quantity }], receive_now: true })
const balanceOf = async ({ card }) =>
  (await admin.get(`/admin/gift-cards/${card}`)).gift_card.balance
const totalsOf = async ({ order }) =>
  (await admin.get(`/admin/orders/${order}/invoices`)).invoices.map(({ total }) => total)
const sum = (amounts) => amounts.reduce((a, b) => a + b, 0)

test("the second release's database opens with every figure, before and after its amounts are stored", async () => {
  expect(await figuresOf(admin)).toMatchObject(figures)
  expect((await market.reconcile()).output).toMatch(/The books balance/)
  expect(
    await sql("SELECT * FROM markethall_earlier_purchase", [], market.env.DATABASE_URL),
  ).toEqual([])
  expect(await figuresOf(admin)).toMatchObject(figures)
  expect(await documentsOf(admin)).toEqual(documents)
})

test("its orders of the marketplace's own goods are in the reports of their own day", async () => {
  const { entries } = await admin.get(
    `/admin/ledger?order_id=${ids.ownReturned.order}&order=created_at`,
  )
  const { payments, refunds } = await orderOf(admin, { id: ids.ownReturned.order })
  expect(entries.map(({ type, amount, created_at }) => [type, amount, created_at])).toEqual([
    ["sale", 3850, payments[0].captured_at],
    ...refunds
      .sort((a, b) => b.amount - a.amount)
      .map(({ amount, created_at }) => ["refund", -amount, created_at]),
  ])
})

test("they go on by today's rules, and no unit is refunded twice", async () => {
  expect((await takeBack(ids.ownReturned, 2)).refunded_total).toBe(3350)
  expect((await takeBack(ids.ownClaimed, 3)).refunded_total).toBe(3300)
  await act(ids.ownUncaptured, "cancel")
  expect(await balanceOf(ids.ownUncaptured)).toBe(1000)
  expect((await refund(admin, { id: ids.ownEdited.order }, 1100)).status).toBe(200)
  expect(sum(await totalsOf(ids.ownEdited))).toBe(2750)
  expect((await refund(admin, { id: ids.ownSwapped.order }, 6050)).body.order.payment_status).toBe(
    "refunded",
  )
})

test("what its cancellations kept is named, and can be given back", async () => {
  const { notices } = (await admin.get("/admin/overview")).overview
  expect(notices.items.map(({ order_id }) => order_id)).toEqual(
    expect.arrayContaining([ids.ownCanceled.order, ids.ownCardCanceled.order]),
  )
  expect((await refund(admin, { id: ids.ownCanceled.order }, 2750)).status).toBe(200)
  expect(await balanceOf(ids.ownCanceled)).toBe(1000)
  expect(
    (await admin.get("/admin/overview")).overview.notices.items.map(({ order_id }) => order_id),
  ).not.toContain(ids.ownCanceled.order)
})

test("its credit note that fell short is made up for by the next", async () => {
  await refund(admin, { id: ids.byTaxableCard.order }, 100)
  expect(sum(await totalsOf(ids.byTaxableCard))).toBe(3650 - 1100)
})

test("its gift cards that reached nobody can be sent", async () => {
  expect((await act(ids.boughtCards, "ship")).fulfillment_status).toBe("shipped")
  expect(
    await writtenMail(market.server.dataDir, ids.boughtCards.email, "Your gift cards"),
  ).toMatch(/10.00 USD: /)
})

test("its store orders, its open cart and its draft order are finished", async () => {
  await ship(admin, await orderOf(admin, { id: ids.unshipped.order }))
  expect(
    (await admin.post("/admin/payouts/run", { store_id: ids.unshipped.store })).payouts,
  ).toMatchObject([{ amount: 2350 }])
  expect((await takeBack(ids.halfReturned, 1)).refunded_total).toBe(2200)
  expect((await complete({ id: ids.cart }, market.client)).body.data.total).toBe(6820)
  expect((await admin.post(`/admin/draft-orders/${ids.draft}/pay`)).order.total).toBe(2310)
})

test("and the books still balance", async () => {
  expect((await market.reconcile()).output).toMatch(/The books balance/)
})
