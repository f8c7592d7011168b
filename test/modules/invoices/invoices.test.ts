import { shopper, superAdmin } from "../../support/client"
import { sql } from "../../support/database"
import { eventually, newProduct, newRegion } from "../../support/fixtures"
import { linkIn, writtenMail } from "../../support/mail"
import {
  buy,
  newGiftCard,
  linesOfX,
  newSeller,
  refund,
  ship,
  twoSellers,
} from "../../support/shopping"

let admin

beforeAll(async () => (admin = await superAdmin()))

const textOf = (html) =>
  html
    .replace(/<style[^]*<\/style>/, "")
    .replace(/<[^>]+>/g, " ")
    .replace(/\s+/g, " ")
const documentsOf = async ({ staff }, { id }) =>
  (await staff.get(`/admin/orders/${id}/invoices`)).invoices
const figuresOf = (documents) => documents.map(({ reference, total }) => [reference, total])

test("purchases from two stores that are captured at once are numbered without gaps in each", async () => {
  const x = await twoSellers(admin)
  const purchases = await Promise.all(
    [0, 1, 2, 3].map((n) => buy(x.region, n % 2 ? linesOfX(x) : linesOfX(x).reverse())),
  )
  await Promise.all(purchases.map(({ id }) => admin.post(`/admin/orders/${id}/capture`)))
  for (const seller of [x.a, x.b]) {
    const all = await Promise.all(
      purchases.map((purchase) => documentsOf(seller, purchase.partOf(seller))),
    )
    expect(
      all
        .flat()
        .map(({ reference }) => reference)
        .sort(),
    ).toEqual([1, 2, 3, 4].map((n) => `INV-00000${n}`))
  }
})

test("an order that ships for free has an invoice, and a credit note", async () => {
  const region = await newRegion(admin)
  const seller = await newSeller(admin, region, { shipping: 0 })
  const purchase = await buy(region, [[seller, 1]])
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  await refund(seller.staff, purchase.partOf(seller), 110)
  expect(figuresOf(await documentsOf(seller, purchase.partOf(seller)))).toEqual([
    ["INV-000001", 1100],
    ["CN-000001", -110],
  ])
})

test("an invoice has tax by rate and never changes; credit notes follow what goes back", async () => {
  const { region, a } = await twoSellers(admin)
  await admin.post("/admin/tax-rates", {
    name: "Low",
    code: "low",
    rate: 5,
    region_id: region.id,
    products: [a.product.id],
  })
  await a.staff.post(`/admin/stores/${a.id}`, {
    legal_name: "A <b>Ltd</b>",
    legal_address: "1 Kiln Lane",
    country_code: "IE",
    tax_id: "IE-1",
  })
  const purchase = await buy(region, [[a, 2]])
  const order = purchase.partOf(a)
  expect(await documentsOf(a, order)).toEqual([])
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  const printed = await a.staff.get(`/admin/orders/${order.id}/invoice`)
  expect(textOf(printed)).toMatch(
    /A &lt;b&gt;Ltd.*1 Kiln Lane Ireland Tax ID: IE-1.* 5% 20.00 USD 1.00 USD 21.00 USD 10% 5.00 USD 0.50 USD 5.50 USD Total 25.00 USD 1.50 USD 26.50 USD/,
  )

  await a.staff.post(`/admin/stores/${a.id}`, { legal_name: "Another" })
  await ship(a.staff, order)
  await a.staff.post(`/admin/orders/${order.id}/return`, {
    items: [{ item_id: order.items[0].id, quantity: 1 }],
    receive_now: true,
  })
  expect(figuresOf(await documentsOf(a, order))).toEqual([
    ["INV-000001", 2650],
    ["CN-000001", -1050],
  ])
  await refund(a.staff, order, 1600)
  const documents = await documentsOf(a, order)
  expect(figuresOf(documents).at(-1)).toEqual(["CN-000002", -1600])
  expect(await a.staff.get(`/admin/orders/${order.id}/invoice`)).toBe(printed)
  await expect(sql("UPDATE invoice SET number = 9")).rejects.toThrow("append-only")

  const link = new URL(
    linkIn(await writtenMail(process.env.TEST_DATA_DIR, purchase.email, "Invoice INV-000001")),
  )
  const path = `${link.pathname}/invoices/${documents[0].id}`
  expect([await shopper().get(path + link.search), await shopper().status("GET", path)]).toEqual([
    printed,
    404,
  ])
})

test("the marketplace's own goods get an invoice, which a cancellation credits", async () => {
  const region = await newRegion(admin)
  const order = await buy(region, [[await newProduct(admin), 1]])
  expect(textOf(await admin.get(`/admin/orders/${order.id}/invoice`))).toContain(
    "Total 10.00 USD 1.00 USD 11.00 USD",
  )
  await admin.post(`/admin/orders/${order.id}/cancel`)
  const documents = await eventually(
    () => documentsOf({ staff: admin }, order),
    ({ length }) => length === 2,
  )
  expect(documents.map(({ total }) => total)).toEqual([1100, -1100])
})

test("an invoice has the order's tax where a gift card has borne some of it", async () => {
  const { region, a } = await twoSellers(admin)
  const giftCards = [await newGiftCard(admin, region, 1000)]
  const order = (await buy(region, [[a, 2]], { giftCards })).partOf(a)
  expect(textOf(await a.staff.get(`/admin/orders/${order.id}/invoice`))).toMatch(
    /10.00 USD paid by gift card.* Total 25.00 USD 1.50 USD 26.50 USD/,
  )
})
