import { structureOf } from "../../src/types/product-form"
import { shopper, superAdmin } from "../support/client"
import { importFile, newProduct, newRegion, newStore, unique } from "../support/fixtures"

let admin, staff, region

beforeAll(async () => {
  admin = await superAdmin()
  ;[{ staff }, region] = await Promise.all([newStore(admin), newRegion(admin, { tax_rate: 0 })])
})

const read = async (id) => (await staff.get(`/admin/products/${id}`)).product
const titlesOf = ({ variants }) => variants.map(({ title }) => title)
const usd = (amount) => [{ currency_code: "usd", amount }]

async function cartWith(variant, { id } = region) {
  const items = [{ variant_id: variant.id, quantity: 1 }]
  return (await shopper().post("/store/carts", { region_id: id, items })).cart
}

async function newShirt() {
  const { product } = await staff.post("/admin/product-forms", {
    title: unique("Shirt"),
    status: "published",
    grid: {
      options: [{ title: "Size" }, { title: "Colour" }],
      variants: ["S Red", "S Blue", "M Red", "M Blue"].map((name) => ({
        values: name.split(" "),
        prices: usd(2000),
        inventory_change: 9,
      })),
    },
  })
  return read(product.id)
}

test("one save renames a value, removes an option and adds a variant, and a late save is refused", async () => {
  const shirt = await newShirt()
  expect(titlesOf(shirt)).toEqual(["S / Red", "S / Blue", "M / Red", "M / Blue"])
  const { id } = shirt.options.find(({ title }) => title === "Size")
  const grid = {
    seen_structure: structureOf(shirt),
    options: [{ id, title: "Fit" }],
    variants: [
      { id: shirt.variants[0].id, values: ["Small"], inventory_change: -2 },
      { id: shirt.variants[2].id, values: ["M"], title: "The usual" },
      { values: ["L"], prices: usd(2200) },
    ],
  }
  await staff.post(`/admin/product-forms/${shirt.id}`, { grid })
  const saved = await read(shirt.id)
  expect(titlesOf(saved)).toEqual(["Small", "The usual", "L"])
  expect([saved.options.map(({ title }) => title), saved.variants[0].inventory_quantity]).toEqual([
    ["Fit"],
    7,
  ])
  expect(await staff.status("POST", `/admin/product-forms/${shirt.id}`, { grid })).toBe(409)
})

test("a SKU that is taken names its field, and nothing is saved", async () => {
  const [shirt, sku] = [await newShirt(), unique("SKU")]
  const variants = shirt.variants.slice(0, 2).map(({ id }) => ({ id, sku, inventory_change: 1 }))
  const { status, body } = await staff.try("POST", `/admin/product-forms/${shirt.id}`, {
    title: "Other",
    grid: { variants },
  })
  expect([status, body.values.field]).toEqual([422, "grid.variants.1.sku"])
  expect((await read(shirt.id)).title).toBe(shirt.title)
})

test("through Medusa's routes, a name follows the values unless it is the variant's own", async () => {
  const shirt = await newShirt()
  const option_id = shirt.options.find(({ title }) => title === "Colour").id
  const change = (index, fields) =>
    staff.post(`/admin/products/${shirt.id}/variants/${shirt.variants[index].id}`, fields)
  await change(0, { title: "Classic" })
  await change(0, { options: [{ option_id, value: "Green" }] })
  await change(2, { title: "M / Red", options: [{ option_id, value: "Green" }] })
  await staff.post(`/admin/products/${shirt.id}/options`, { title: "Sleeve" })
  expect(titlesOf(await read(shirt.id))).toEqual(["Classic", "S / Blue", "M / Green", "M / Blue"])
  expect(await shopper().get(`/products/${shirt.handle}`)).not.toContain("Default Value")
})

test("readiness names a variant that has no price", async () => {
  const shirt = await newShirt()
  await staff.post("/admin/variants/bulk", {
    variants: [{ id: shirt.variants[1].id, prices: usd(null) }],
  })
  expect(
    (await staff.get(`/admin/products/${shirt.id}/readiness`)).readiness.problems,
  ).toContainEqual({
    code: "variant_without_price",
    message: `S / Blue has no price in ${region.name}.`,
    region_id: region.id,
  })
})

test("a sale by percentage follows the regular price, until a program sets one of its prices", async () => {
  const { id, variant } = await newProduct(staff, { price: 2000 })
  const { sale } = await staff.post("/admin/product-sales", {
    name: "Spring",
    percentage: 20,
    product_ids: [id],
  })
  expect([sale.percentage, (await cartWith(variant)).total]).toEqual([20, 1600])
  await staff.post("/admin/variants/bulk", { variants: [{ id: variant.id, prices: usd(3000) }] })
  expect((await cartWith(variant)).total).toBe(2400)

  const prices = [{ variant_id: variant.id, currency_code: "usd", amount: 500, min_quantity: 10 }]
  await staff.post(`/admin/price-lists/${sale.id}/prices/batch`, { prices })
  const renamed = await staff.post(`/admin/product-sales/${sale.id}`, { name: "Bulk" })
  expect(renamed.sale).toMatchObject({ percentage: null, has_quantity_prices: true })
  expect(await staff.status("POST", `/admin/product-sales/${sale.id}`, { percentage: 5 })).toBe(400)
  expect((await staff.get(`/admin/price-lists/${sale.id}`)).price_list.prices).toHaveLength(2)
})

test("the marketplace's sale follows a store's price, and the store cannot change the sale", async () => {
  const { id, variant } = await newProduct(staff, { price: 2000 })
  const { sale } = await admin.post("/admin/product-sales", {
    name: "Fair",
    percentage: 10,
    product_ids: [id],
  })
  await staff.post("/admin/variants/bulk", { variants: [{ id: variant.id, prices: usd(3000) }] })
  expect((await cartWith(variant)).total).toBe(2700)
  expect(await staff.status("POST", `/admin/product-sales/${sale.id}`, { name: "Mine" })).toBe(404)
  const prices = [{ currency_code: "usd", amount: 1, price_list_id: sale.id }]
  expect(
    await staff.status("POST", "/admin/variants/bulk", { variants: [{ id: variant.id, prices }] }),
  ).toBe(404)
})

test("an imported price and compare-at price include tax where the market's prices do", async () => {
  await admin.post("/admin/store/currencies/ron")
  const market = await newRegion(admin, { currency_code: "ron", tax_rate: 19, includes_tax: true })
  const { staff: importer } = await newStore(admin)
  const file = (price) =>
    `Handle,Title,Variant Price,Variant Compare At Price,Status,Variant Inventory Qty\ncoat,Coat,${price},active,5`
  const offer = async () => (await importer.get("/admin/product-offers")).products[0].variants[0]
  const paid = async () => (await cartWith(await offer(), market)).total

  await importFile(importer, file("119,"), { currency_code: "ron" })
  expect(await paid()).toBe(11900)
  await importFile(importer, file("35,80"), { currency_code: "ron" })
  const { id, charges } = await offer()
  expect([await paid(), charges]).toMatchObject([
    3500,
    [{ total: 3500, sale: { is_editable: true } }],
  ])
  const prices = [
    { region_id: market.id, amount: 3000, price_list_id: charges[0].sale.price_list_id },
  ]
  await importer.post("/admin/variants/bulk", { variants: [{ id, prices }] })
  expect(await paid()).toBe(3000)
})

test("the Store API shows no placeholder of an added option or an imported variant", async () => {
  const shirt = await newShirt()
  const shown = async ({ id }) => (await shopper().get(`/store/products/${id}`)).product
  const { product } = await staff.post(`/admin/products/${shirt.id}/options`, { title: "Sleeve" })
  const { options, variants } = await shown(shirt)
  expect([options.length, variants[0].options.length]).toEqual([2, 2])

  const option_id = product.options.find(({ title }) => title === "Sleeve").id
  await staff.post(`/admin/products/${shirt.id}/variants/${shirt.variants[0].id}`, {
    options: [{ option_id, value: "Long" }],
  })
  const sleeve = (await shown(shirt)).options.find(({ id }) => id === option_id)
  expect(sleeve.values.map(({ value }) => value).sort()).toEqual(["Long", "–", "–", "–"])

  const title = unique("Mug")
  await importFile(
    staff,
    `Handle,Title,Variant Price,Status,Variant Inventory Qty\n${title},${title},5,active,5`,
  )
  const [mug] = (await staff.get(`/admin/products?q=${title}`)).products
  expect([
    titlesOf(await shown(mug)),
    (await cartWith(mug.variants[0])).items[0].description,
  ]).toEqual([[title], title])
  for (const path of [
    `products?id[]=${shirt.id}&id[]=${mug.id}`,
    `variants?ids=${shirt.variants[1].id},${mug.variants[0].id}`,
  ])
    expect(JSON.stringify(await shopper().get(`/store/${path}`))).not.toMatch(/"Default( Value)?"/)
})

test("the product form refuses to publish a product that has changed since its version", async () => {
  const { id } = await newProduct(staff, { status: "proposed" })
  const { version } = await read(id)
  await staff.post(`/admin/products/${id}`, { title: "Changed" })
  const body = { status: "published", version, grid: { variants: [] } }
  expect(await admin.status("POST", `/admin/product-forms/${id}`, body)).toBe(409)
})

test("a new or changed handle has to fit in an address, and a stored one stays", async () => {
  const [{ id }, grid, handle] = [await newShirt(), { variants: [] }, unique("Old Address!")]
  const status = (path, fields) => staff.status("POST", path, { ...fields, grid })
  expect(await status("/admin/product-forms", { title: "Cup", handle })).toBe(400)
  expect(await status(`/admin/product-forms/${id}`, { handle: "cups/blue?x#1" })).toBe(400)
  await staff.post(`/admin/products/${id}`, { handle })
  expect(await status(`/admin/product-forms/${id}`, { handle })).toBe(200)
})
