import { superAdmin } from "../support/client"
import { exportFile, newDiscount } from "../support/fixtures"
import { buy, orderOf, ship, twoSellers } from "../support/shopping"

let admin, region, a
beforeAll(async () => {
  admin = await superAdmin()
  ;({ region, a } = await twoSellers(admin))
})

test("a tax rate gives its counts as fields, also on a write", async () => {
  const query = "fields[]=product_count&fields[]=product_type_count&fields[]=shipping_option_count"
  const rate = { name: "Low", code: "low", rate: 5, region_id: region.id }
  const { tax_rate } = await admin.post(`/admin/tax-rates?${query}`, rate)
  const path = `/admin/tax-rates/${tax_rate.id}`
  const products = [(await twoSellers(admin)).a.product.id]
  await admin.post(`${path}/products/batch?${query}`, { products })
  expect((await admin.get(`${path}?${query}`)).tax_rate).toMatchObject({
    product_count: 1,
    product_type_count: 0,
    shipping_option_count: 0,
  })
})

test("a replacement claim takes the id of the order's own shipping method, and no other's", async () => {
  const [purchase, other] = [await buy(region, [[a, 1]]), await buy(region, [[a, 1]])]
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  const order = await ship(a.staff, purchase.partOf(a))
  const claim = ({ shipping_methods: [{ id }] }) =>
    a.staff.try("POST", `/admin/orders/${order.id}/claims`, {
      type: "replace",
      claim_items: [{ item_id: order.items[0].id, quantity: 1, reason: "other" }],
      additional_items: [{ variant_id: a.variant.id, quantity: 1 }],
      shipping_methods: [{ id }],
    })
  expect((await claim(await orderOf(admin, other.partOf(a)))).status).toBe(404)
  const { claims, total } = (await claim(order)).body.order
  expect([claims[0].shipping_methods.length, total]).toEqual([1, 1650])
})

test("a change of a store answers with the name that it did not send", async () => {
  expect((await a.staff.post("/admin/store", { metadata: { a: "b" } })).store.name).toBe(a.name)
})

test("a super-admin gets Medusa's own answers about ids", async () => {
  const conditions = [{ operator: "in", products: [a.product.id] }]
  const { id, rule } = await newDiscount(admin, region, { type: "fixed", value: 1, conditions })
  const path = `/admin/discounts/${id}/conditions/${rule.conditions[0].id}`
  expect([await admin.status("DELETE", path), await admin.status("DELETE", path)]).toEqual([
    200, 200,
  ])
  expect(
    await admin.refusal("POST", `/admin/products/${a.product.id}`, { variants: [{ id: "none" }] }),
  ).toBe("404 Variants with id: none are not associated with this product")
})

test("a product export has the sales channel's name and description", async () => {
  const [headings, row] = (await exportFile(a.staff)).split("\r\n")
  expect(headings).toContain("Sales Channel 1 Name;Sales Channel 1 Description")
  expect(row).toContain("Default Sales Channel;Created by Medusa")
})
