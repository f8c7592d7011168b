import fs from "node:fs"
import { superAdmin } from "../../support/client"
import { eventually, newDiscount, newRegion } from "../../support/fixtures"
import { writtenMail } from "../../support/mail"
import { paidPurchase, replacing, shirtSeller } from "../../support/sales"
import { newSeller, orderOf, refund, stockOf } from "../../support/shopping"

let admin
beforeAll(async () => (admin = await superAdmin()))

async function sale(quantity = 3) {
  const region = await newRegion(admin)
  const seller = await shirtSeller(admin, region)
  const purchase = await paidPurchase(admin, region, [[seller, quantity]])
  const order = purchase.partOf(seller)
  return { region, seller, staff: seller.staff, purchase, order, path: `/admin/orders/${order.id}` }
}

/** The name and the quantity in each row of a page of slips. */
const rowsIn = (html) =>
  [...html.matchAll(/<tr><td>(.*?)<\/td><td>.*?<\/td><td>(\d+)<\/td>/g)].map(
    ([, name, count]) => `${count} ${name}`,
  )

test("a slip lists the rest of a part shipment, then the replacement, then the last parcel", async () => {
  const { seller, staff, purchase, order, path } = await sale()
  const slip = () => staff.get(`${path}/packing-slip`)
  expect(rowsIn(await slip())).toEqual(["3 Shirt (M)"])
  await staff.post(`${path}/ship`, { items: [{ item_id: order.items[0].id, quantity: 1 }] })
  expect(rowsIn(await slip())).toEqual(["2 Shirt (M)"])
  expect(await slip()).toContain(`order #${purchase.display_id}<`)
  expect(await slip()).not.toContain(`#${order.display_id}`)

  await staff.post(`${path}/ship`)
  await staff.post(`${path}/claims`, replacing(order, seller.large))
  expect(rowsIn(await slip())).toEqual(["1 Replacement: Shirt (L)"])
  const state = async () =>
    (await staff.get(`/admin/shipping-states?order_id=${order.id}`)).shipping_states[order.id]
  expect((await state()).has_replacement_to_ship).toBe(true)
  expect((await staff.get("/admin/overview")).overview.orders_to_ship).toMatchObject({
    count: 1,
    items: [{ id: order.id, quantity: 1 }],
  })

  await staff.post(`${path}/ship`, { carrier: "DHL", tracking_number: "R-1" })
  expect((await orderOf(staff, order)).claims).toMatchObject([
    {
      fulfillment_status: "shipped",
      fulfillments: [{ tracking_links: [{ tracking_number: "R-1" }] }],
    },
  ])
  expect(await state()).toEqual({ has_replacement_to_ship: false, address_problems: [] })
  expect((await staff.get("/admin/orders?queue=to_ship")).count).toBe(0)
  expect(await slip()).toMatch(/lists the last parcel[^]*Replacement: Shirt \(L\)/)
  expect(await staff.status("POST", `${path}/ship`, {})).toBe(400)
})

test("the rest of an order and a replacement are one parcel, with one mail and one slip", async () => {
  const { seller, staff, purchase, order, path } = await sale()
  const first = { items: [{ item_id: order.items[0].id, quantity: 1 }], no_notification: true }
  await staff.post(`${path}/ship`, first)
  await staff.post(`${path}/claims`, replacing(order, seller.large))
  await staff.post(`${path}/ship`)
  expect(rowsIn(await staff.get(`${path}/packing-slip`))).toEqual([
    "2 Shirt (M)",
    "1 Replacement: Shirt (L)",
  ])

  // The refund's mail is sent after any mail about the parcel.
  await refund(staff, order, 100)
  const folder = `${process.env.TEST_DATA_DIR}/mail`
  const mailsWith = (words) =>
    fs
      .readdirSync(folder)
      .map((name) => fs.readFileSync(`${folder}/${name}`, "utf8"))
      .filter((text) => text.startsWith(`To: ${purchase.email}\n`) && text.includes(words))
  await writtenMail(process.env.TEST_DATA_DIR, purchase.email, "A parcel")
  await eventually(() => mailsWith("on its way back")[0])
  expect(mailsWith("Subject: A parcel")).toEqual([
    expect.stringMatching(/2 . Shirt \(M\)[^]*1 . Shirt \(L\)/),
  ])
})

test("shipping a canceled order says that it is canceled", async () => {
  const { staff, path } = await sale()
  await staff.post(`${path}/cancel`)
  expect(await staff.refusal("POST", `${path}/ship`, {})).toBe("400 This order is canceled")
})

test("shipping a replacement does not ship the units that were refunded instead of sent", async () => {
  const { seller, staff, order, path } = await sale(2)
  await staff.post(`${path}/ship`, { items: [{ item_id: order.items[0].id, quantity: 1 }] })
  await refund(staff, order, 1100)
  await staff.post(`${path}/claims`, replacing(order, seller.large))
  await staff.post(`${path}/ship`)
  expect((await orderOf(staff, order)).items[0].shipped_quantity).toBe(1)
})

test("slips are printed in bulk, of the caller's own orders only", async () => {
  const { region, seller, staff, order } = await sale()
  const other = await newSeller(admin, region, { title: "Mug" })
  const second = await paidPurchase(admin, region, [
    [seller, 1],
    [other, 2],
  ])
  const path = (...ids) => `/admin/packing-slips?order_id=${ids}`
  expect(rowsIn(await staff.get(path(order.id, second.partOf(seller).id)))).toEqual([
    "3 Shirt (M)",
    "1 Shirt (M)",
  ])
  expect(rowsIn(await admin.get(path(second.id))).sort()).toEqual([
    "1 Shirt (M)",
    "2 Mug (One size)",
  ])
  expect(rowsIn(await other.staff.get("/admin/packing-slips"))).toEqual(["2 Mug (One size)"])
  const refused = [
    path(order.id, second.partOf(other).id),
    path(second.id),
    path(),
    path(...Array(101).fill(order.id)),
  ]
  expect(await Promise.all(refused.map((each) => staff.status("GET", each)))).toEqual([
    404, 404, 400, 400,
  ])
  expect(await other.staff.get(`/admin/shipping-states?order_id=${order.id}`)).toEqual({
    shipping_states: {},
  })
})

test("a replacement needs stock, also when two claims ask at once", async () => {
  const { seller, staff, order, path } = await sale()
  await staff.post(`${path}/ship`)
  expect(await staff.refusal("POST", `${path}/claims`, replacing(order, seller.large, 2))).toBe(
    "400 Shirt (L) has 1 in stock, and the replacement needs 2",
  )
  const claim = () => staff.status("POST", `${path}/claims`, replacing(order, seller.large))
  expect((await Promise.all([claim(), claim()])).sort()).toEqual([200, 400])
  expect(await stockOf({ staff, variant: seller.large })).toBe(0)
  await staff.post(`/admin/products/${seller.product.id}/variants/${seller.large.id}`, {
    allow_backorder: true,
  })
  expect(await claim()).toBe(200)
})

test("an order keeps its shipping option, SKU and code, and can get a replacement, whatever is renamed or deleted", async () => {
  const region = await newRegion(admin)
  const seller = await shirtSeller(admin, region)
  const { staff, option, product, variant } = seller
  const code = await newDiscount(staff, region, { type: "percentage", value: 10 })
  const order = (await paidPurchase(admin, region, [[seller, 2]], { codes: [code] })).partOf(seller)
  const path = `/admin/orders/${order.id}`
  await staff.post(`/admin/shipping-options/${option.id}`, { name: "Renamed", requirements: [] })
  await staff.post(`/admin/products/${product.id}/variants/${variant.id}`, {
    sku: `${variant.sku}-2`,
  })
  await staff.post(`/admin/discounts/${code.id}`, { code: `${code.code}-2` })
  const asSold = {
    shipping_methods: [{ option_name: option.name, shipping_option: { name: option.name } }],
    items: [{ variant_sku: variant.sku }],
    discounts: [{ code: code.code }],
  }
  expect(await orderOf(staff, order)).toMatchObject(asSold)

  await staff.delete(`/admin/shipping-options/${option.id}`)
  expect(await orderOf(staff, order)).toMatchObject(asSold)
  expect(await staff.get(`${path}/packing-slip`)).toMatch(
    new RegExp(`${option.name}[^]*${variant.sku}<`),
  )
  await staff.post(`${path}/ship`)
  await staff.post(`${path}/claims`, {
    ...replacing(order, variant),
    shipping_methods: [{ option_id: option.id, price: 0 }],
  })
  await staff.post(`${path}/ship`)

  await admin.delete(`/admin/regions/${region.id}`)
  await staff.post(`${path}/claims`, replacing(order, seller.large))
  await staff.post(`${path}/ship`)
  expect((await orderOf(staff, order)).claims.map((claim) => claim.fulfillment_status)).toEqual([
    "shipped",
    "shipped",
  ])
})
