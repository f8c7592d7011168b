import { shopper, superAdmin } from "../../support/client"
import { sql } from "../../support/database"
import { newLogin, newProduct, newRegion } from "../../support/fixtures"
import { linkIn, writtenMail } from "../../support/mail"
import { Visitor } from "../../support/shop"
import {
  buy,
  complete,
  newCart,
  newGiftCard,
  newSeller,
  orderOf,
  refund,
  ship,
} from "../../support/shopping"

let admin, region, cards
beforeAll(async () => {
  admin = await superAdmin()
  region = await newRegion(admin)
  cards = await newProduct(admin, { price: 5000, is_giftcard: true })
})

const mailTo = (email, subject) => writtenMail(process.env.TEST_DATA_DIR, email, subject)
const codesOf = async ({ id }) =>
  (await sql("SELECT code FROM gift_card WHERE order_id = $1", [id])).map(({ code }) => code)
const isIn = async (queue, { email }) =>
  (await admin.get(`/admin/orders?queue=${queue}&q=${email}`)).count > 0

async function pageOf(order) {
  const { pathname, search } = new URL(linkIn(await mailTo(order.email, "Your order")))
  return (await new Visitor(process.env.TEST_URL).open(pathname + search)).text
}

test("a manual payment's cards are delivered when a super-admin captures it, and not before", async () => {
  const order = await buy(region, [[cards, 2]])
  const codes = await codesOf(order)
  expect(await pageOf(order)).toMatch(/once the order is paid/)
  expect(await pageOf(order)).not.toContain(codes[0])
  expect([await isIn("to_ship", order), await isIn("unpaid", order)]).toEqual([false, true])

  await admin.post(`/admin/orders/${order.id}/capture`)
  for (const text of [await mailTo(order.email, "Your gift cards"), await pageOf(order)])
    for (const code of codes) expect(text).toContain(code)
  expect(await orderOf(admin, order)).toMatchObject({
    fulfillment_status: "shipped",
    items: [{ fulfilled_quantity: 2 }],
  })
  expect([await isIn("to_ship", order), await isIn("done", order)]).toEqual([false, true])
})

test("a store in the same purchase never gets the code, and still has its own goods to ship", async () => {
  const seller = await newSeller(admin, region)
  const purchase = await buy(region, [
    [seller, 1],
    [cards, 1],
  ])
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  const [code] = await codesOf(purchase)
  expect(await mailTo(purchase.email, "Your gift card")).toContain(code)
  expect((await orderOf(admin, purchase)).fulfillment_status).toBe("partially_shipped")

  const part = purchase.partOf(seller)
  for (const id of [purchase.id, part.id]) {
    expect(await shopper().status("GET", `/store/orders/${id}/gift-cards`)).toBe(401)
    expect((await shopper().try("GET", `/store/orders/${id}`)).text).not.toContain(code)
  }
  expect(JSON.stringify(await orderOf(seller.staff, part))).not.toContain(code)
  await ship(seller.staff, part)
  expect((await orderOf(admin, purchase)).fulfillment_status).toBe("shipped")
})

test("a card that another card has paid for is delivered at once", async () => {
  const order = await buy(region, [[cards, 1]], {
    giftCards: [await newGiftCard(admin, region, 9000)],
  })
  expect(order).toMatchObject({ payment_status: "captured", fulfillment_status: "shipped" })
})

test("a refunded card is no longer shown, and does not buy the marketplace's own goods either", async () => {
  const order = await buy(region, [[cards, 1]])
  await admin.post(`/admin/orders/${order.id}/capture`)
  await refund(admin, order, 5500)
  const [code] = await codesOf(order)
  const cart = await newCart(region, [[await newProduct(admin), 1]], { giftCards: [{ code }] })
  expect((await complete(cart)).body.message).toMatch(/has not been paid for/)
  expect(await pageOf(order)).not.toContain(code)
})

test("cards whose price includes tax can be bought in any number", async () => {
  const included = await newRegion(admin, { tax_rate: 19, includes_tax: true })
  const variant = { prices: [{ region_id: included.id, amount: 1000 }] }
  const order = await buy(included, [[await newProduct(admin, { is_giftcard: true, variant }), 3]])
  expect(await sql("SELECT value FROM gift_card WHERE order_id = $1", [order.id])).toEqual(
    Array(3).fill({ value: 840 }),
  )
})

test("Create and send mails the code with its message", async () => {
  const { email } = newLogin()
  const metadata = { email, personal_message: "Happy <b>birthday</b>" }
  const { gift_card } = await admin.post("/admin/gift-cards", {
    region_id: region.id,
    value: 2500,
    metadata,
  })
  expect(await mailTo(email, "You have a gift card of 25.00 USD")).toMatch(
    new RegExp(`Happy <b>birthday</b>[^]*${gift_card.code}`),
  )
})
