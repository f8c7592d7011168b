import { superAdmin } from "../../support/client"
import { newGiftCard, linesOfX, orderOf, refund, stockOf, twoSellers } from "../../support/shopping"
import { writtenMail } from "../../support/mail"
import { paidPurchase } from "../../support/sales"

let admin
beforeAll(async () => (admin = await superAdmin()))

const previewAt = async (client, path) => (await client.get(path)).refund_preview

test("a refund on a purchase is split as its preview says, and each store is told", async () => {
  const x = await twoSellers(admin)
  const purchase = await paidPurchase(admin, x.region, linesOfX(x))
  const path = `/admin/orders/${purchase.id}/refund-preview?amount=`
  const { amount, parts } = await previewAt(admin, `${path}1000`)
  expect([amount, Object.fromEntries(parts.map((part) => [part.store_id, part.amount]))]).toEqual([
    1000,
    { [x.a.id]: 403, [x.b.id]: 597 },
  ])
  expect((await orderOf(admin, purchase)).refunded_total).toBe(0)
  expect(
    await Promise.all(["6821", "0", "x"].map((each) => admin.status("GET", path + each))),
  ).toEqual([400, 400, 400])
  expect(await x.a.staff.status("GET", `${path}1`)).toBe(404)

  await refund(admin, purchase, 1000)
  for (const [seller, share] of [
    [x.a, 403],
    [x.b, 597],
  ]) {
    expect((await orderOf(seller.staff, purchase.partOf(seller))).refunded_total).toBe(share)
    const subject = `The marketplace made a refund on order #${purchase.display_id}`
    expect(await writtenMail(process.env.TEST_DATA_DIR, seller.login.email, subject)).toContain(
      `${share / 100} USD`,
    )
  }
})

test("a return's preview is what its receipt pays, in money and on gift cards, and the restock can be skipped", async () => {
  const x = await twoSellers(admin)
  const giftCards = [await newGiftCard(admin, x.region, 2000)]
  const order = (await paidPurchase(admin, x.region, [[x.a, 2]], { giftCards })).partOf(x.a)
  const { staff } = x.a
  const item_id = order.items[0].id
  await staff.post(`/admin/orders/${order.id}/ship`)
  expect(
    await previewAt(staff, `/admin/orders/${order.id}/claim-preview?units=${item_id}:1`),
  ).toMatchObject({
    amount: 550,
    gift_card_amount: 500,
  })
  const opened = await staff.post(`/admin/orders/${order.id}/return`, {
    items: [{ item_id, quantity: 2 }],
  })
  const path = `/admin/returns/${opened.order.returns[0].id}`
  expect(await previewAt(staff, `${path}/refund-preview`)).toMatchObject({
    amount: 550,
    gift_card_amount: 1500,
  })
  expect(await previewAt(staff, `${path}/refund-preview?refund=300`)).toMatchObject({
    amount: 300,
    gift_card_amount: 0,
  })
  expect(await previewAt(staff, `${path}/refund-preview?units=${item_id}:1`)).toMatchObject({
    amount: 550,
    gift_card_amount: 500,
  })
  expect(await staff.status("GET", `${path}/refund-preview?units=item_other:1`)).toBe(400)
  expect(await x.b.staff.status("GET", `${path}/refund-preview`)).toBe(404)

  const items = [{ item_id, quantity: 1 }]
  expect(await staff.status("POST", `${path}/receive`, { items, restock: "no" })).toBe(400)
  await staff.post(`${path}/receive`, { items, restock: false })
  expect(await orderOf(staff, order)).toMatchObject({
    refunded_total: 550,
    gift_card_refunded_total: 500,
    returns: [{ is_restock_skipped: true }],
  })
  expect(await stockOf(x.a)).toBe(98)
})
