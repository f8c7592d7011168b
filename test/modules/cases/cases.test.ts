import { asGuestOf, complaintAbout, PHOTO } from "../../support/cases"
import { startCardMarket } from "../../support/card-sales"
import { sql } from "../../support/database"
import { eventually } from "../../support/fixtures"
import { balanceOf } from "../../support/money"
import { ADMIN } from "../../support/process"
import {
  buy,
  newGiftCard,
  orderOf,
  refund,
  ship,
  stockOf,
  twoSellers,
} from "../../support/shopping"

let market, admin
beforeAll(async () => {
  market = await startCardMarket()
  admin = market.admin
})
afterAll(async () => {
  expect((await market.reconcile()).output).toMatch(/The books balance/)
  await market.stop()
})

const query = (text, values) => sql(text, values, market.env.DATABASE_URL)
const reasonOf = async (answer) => (await answer).body.reason
const resolve = ({ id }, decision) => admin.try("POST", `/admin/cases/${id}/resolve`, decision)
const caseOf = async ({ id }) => (await admin.get(`/admin/cases/${id}`)).case

/** Store A has shipped its 2750 of a purchase by card, and has earned 2550. */
async function shippedSale() {
  const sale = await market.cardSale()
  await ship(sale.a.staff, sale.ofA)
  await market.settled()
  const guest = await asGuestOf(sale.purchase, market.client)
  const open = async (fields) => (await guest.post("/cases", complaintAbout(sale.ofA, fields))).case
  return { ...sale, guest, open, number: sale.purchase.display_id }
}

test("a case holds only its order's earnings, and the decision refunds from them once", async () => {
  const { a, b, ofA, ofB, guest, open, purchase, number, intent } = await shippedSale()
  await ship(b.staff, ofB)
  const opened = await open()
  expect(opened).toMatchObject({ status: "open", order_id: ofA.id, reason: "not_received" })
  expect([await balanceOf(a), await balanceOf(b)]).toEqual([
    [2550, 0, 0, 0],
    [0, 3770, 0, 0],
  ])
  expect((await a.staff.get("/admin/balance/outlook")).outlook.pending).toMatchObject([
    { waits_for: "case" },
  ])
  await market.mailTo(a.login.email, `A shopper has opened a case about order #${number}`)

  expect([
    await a.staff.status("POST", `/admin/cases/${opened.id}/resolve`, {}),
    await b.staff.status("GET", `/admin/cases/${opened.id}`),
    await b.staff.status("POST", `/admin/cases/${opened.id}/escalate`, {}),
    (await b.staff.get("/admin/cases")).count,
    await market.client.status("POST", `/store/orders/${purchase.id}/cases/${opened.id}/close`, {}),
    await reasonOf(guest.try("/cases", complaintAbout(ofA))),
    await reasonOf(resolve(opened, { refund: 2751 })),
  ]).toEqual([403, 404, 404, 0, 401, "case_already_open", "case_refund_over_remaining"])

  await a.staff.post(`/admin/cases/${opened.id}/escalate`)
  await market.mailTo(ADMIN.email, `The case about order #${number} needs a decision`)
  const answers = await Promise.all(
    [1, 2].map(() => resolve(opened, { refund: 1100, note: "Half" })),
  )
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 400])
  await market.settled()
  expect(await caseOf(opened)).toMatchObject({ status: "resolved", refund: 1100, refundable: 1650 })
  expect(await balanceOf(a)).toEqual([0, 1530, 0, 0])
  expect(
    market.stripe.books.all("re").filter((each) => each.payment_intent === intent.id),
  ).toMatchObject([{ amount: 1100 }])
  expect(
    await market.mailTo(purchase.email, `The case about order #${number} is decided`),
  ).toContain("refund you 11.00 USD")
  expect(await reasonOf(guest.try("/cases", complaintAbout(ofA)))).toBe("case_already_decided")
})

test("a shopper can reopen once, which goes to the marketplace, and then no more", async () => {
  const { a, ofA, guest, open } = await shippedSale()
  await guest.post(`/cases/${(await open()).id}/close`)
  expect(await balanceOf(a)).toEqual([0, 2550, 0, 0])
  const second = await open({ text: "The promised refund never came" })
  expect(second.status).toBe("escalated")
  await guest.post(`/cases/${second.id}/close`)
  expect(await reasonOf(guest.try("/cases", complaintAbout(ofA)))).toBe("case_limit_reached")
  expect((await guest.get("/cases")).openable.map(({ order_id }) => order_id)).not.toContain(ofA.id)
})

test("another purchase's link opens no case of this one", async () => {
  const [sale, other] = [await shippedSale(), await shippedSale()]
  const { id } = await sale.open()
  expect([
    (await other.guest.try(`/cases/${id}/close`)).status,
    (await other.guest.try("/cases", complaintAbout(sale.ofB))).status,
  ]).toEqual([404, 404])
})

test("earnings that were paid out are not held, and the refund is then a debt", async () => {
  const { a, open } = await shippedSale()
  await a.staff.post("/admin/payout-account", {
    bank_account: { holder: "A", number: "DE89370400440532013000" },
  })
  const { payouts } = await admin.post("/admin/payouts/run", { store_id: a.id })
  await admin.post(`/admin/payouts/${payouts[0].id}/mark-paid`, { reference: "bank" })
  const opened = await open()
  expect(await balanceOf(a)).toEqual([0, 0, 0, 2550])
  await resolve(opened, { refund: 2750 })
  expect(await balanceOf(a)).toEqual([0, -2550, 0, 2550])
})

test("the period runs from the shipment, and the operator sets it", async () => {
  const { ofA, ofB, guest } = await shippedSale()
  for (const table of ["order_share", "fulfillment"])
    await query(`UPDATE ${table} SET shipped_at = now() - interval '61 days' WHERE order_id = $1`, [
      ofA.id,
    ])
  expect(await reasonOf(guest.try("/cases", complaintAbout(ofA)))).toBe("case_period_over")
  expect((await guest.get("/cases")).openable).toEqual([{ order_id: ofB.id, until: null }])
  await admin.post("/admin/case-settings", { days: 62 })
  expect((await guest.try("/cases", complaintAbout(ofA))).status).toBe(200)
})

test("a case escalates by itself three days after the shopper's last word", async () => {
  const [silent, answering] = [await shippedSale(), await shippedSale()]
  const cases = [await silent.open(), await answering.open()]
  await answering.a.staff.post(`/admin/orders/${answering.ofA.id}/messages`, { text: "Resent" })
  const ids = [silent.ofA.id, answering.ofA.id]
  for (const table of ["markethall_case", "order_message"])
    await query(
      `UPDATE ${table} SET created_at = created_at - interval '73 hours' WHERE order_id = ANY($1)`,
      [ids],
    )

  await eventually(async () => (await caseOf(cases[0])).status === "escalated")
  expect(await caseOf(cases[1])).toMatchObject({ status: "open", escalates_at: null })
  await answering.guest.post("/messages", {
    store_order_id: answering.ofA.id,
    text: "Still nothing",
  })
  const hoursLeft = (Date.parse((await caseOf(cases[1])).escalates_at) - Date.now()) / 3_600_000
  expect(Math.round(hoursLeft)).toBe(72)
})

test("a store's refund of everything ends the case, and a partial one does not", async () => {
  const { a, ofA, open } = await shippedSale()
  const opened = await open()
  await refund(a.staff, ofA, 1)
  expect((await caseOf(opened)).status).toBe("open")
  await refund(a.staff, ofA, 2749)
  expect((await caseOf(opened)).status).toBe("refunded")
})

test("a card dispute does not take the same money twice", async () => {
  const disputeOf = ({ intent }, status) =>
    market.stripe.books.add("dp", { payment_intent: intent.id, amount: 6820, status })
  const first = await shippedSale()
  const opened = await first.open()
  const dispute = disputeOf(first, "needs_response")
  await market.tell("charge.dispute.created", dispute)
  expect(await reasonOf(resolve(opened, { refund: 2750 }))).toBe("case_payment_disputed")
  await market.tell("charge.dispute.closed", Object.assign(dispute, { status: "lost" }))
  expect([(await caseOf(opened)).status, await balanceOf(first.a)]).toEqual([
    "refunded",
    [0, 0, 0, 0],
  ])

  const second = await shippedSale()
  await resolve(await second.open(), { refund: 2750 })
  await market.settled()
  await market.tell("charge.dispute.closed", disputeOf(second, "lost"))
  expect([(await orderOf(admin, second.ofA)).refunded_total, await balanceOf(second.a)]).toEqual([
    2750,
    [0, 0, 0, 0],
  ])
})

test("what a gift card paid goes back to the card", async () => {
  const { region, a } = await twoSellers(admin)
  const card = await newGiftCard(admin, region, 5000)
  const purchase = await buy(region, [[a, 2]], { client: market.client, giftCards: [card] })
  await ship(a.staff, purchase.partOf(a))
  const guest = await asGuestOf(purchase, market.client)
  const opened = (await guest.post("/cases", complaintAbout(purchase.partOf(a)))).case
  await resolve(opened, { refund: (await caseOf(opened)).refundable })
  expect((await admin.get(`/admin/gift-cards/${card.id}`)).gift_card.balance).toBe(5000)
  expect(await caseOf(opened)).toMatchObject({ refund: 2750, repaid: 2500 })
})

test("a decision for everything cancels an order that was never packed, and not paid", async () => {
  const { ofB, b, purchase } = await market.cardSale()
  const opened = (
    await (await asGuestOf(purchase, market.client)).post("/cases", complaintAbout(ofB))
  ).case
  expect(await caseOf(opened)).toMatchObject({ is_paid: false, refundable: 4070 })
  expect(await reasonOf(resolve(opened, { refund: 100 }))).toBe("refund_before_capture")
  expect((await resolve(opened, { refund: 4070 })).body.case).toMatchObject({
    status: "resolved",
    repaid: 0,
  })
  expect([(await orderOf(admin, ofB)).status, await stockOf(b)]).toEqual(["canceled", 100])
})

test("photos are private to the order's parties, and lose their metadata", async () => {
  const { a, b, ofA, ofB, guest, open } = await shippedSale()
  const { key } = await guest.upload("box.jpg", await PHOTO())
  await open({ photos: [key] })
  const [{ photos }] = (await a.staff.get(`/admin/orders/${ofA.id}/messages`)).messages
  const shown = await fetch(photos[0].url)
  expect(shown.headers.get("content-type")).toBe("image/jpeg")
  expect(await shown.text()).not.toContain("secret place")

  const write = (seller, order) =>
    seller.staff.try("POST", `/admin/orders/${order.id}/messages`, { text: "Look", photos: [key] })
  expect([
    (await fetch(photos[0].url.split("?")[0])).ok,
    await reasonOf(write(b, ofB)),
    await reasonOf(write(a, ofA)),
    await a.staff.status("POST", "/admin/uploads/download-url", { file_key: key }),
    await a.staff.status("DELETE", "/admin/uploads", { file_key: key }),
  ]).toEqual([false, "photo_unknown", "photo_unknown", 404, 404])
  await expect(guest.upload("a.svg", "<svg onload='alert(1)'></svg>")).rejects.toThrow(
    "photo_not_a_photo",
  )
  await expect(guest.upload("a.html", "<script>")).rejects.toThrow("picture_unreadable")
})
