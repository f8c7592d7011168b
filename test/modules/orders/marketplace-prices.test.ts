import { superAdmin } from "../../support/client"
import { importFile, newProduct, newRegion, newStore, unique } from "../../support/fixtures"
import { newSeller } from "../../support/shopping"

let admin, region
beforeAll(async () => {
  admin = await superAdmin()
  region = await newRegion(admin)
})

test("staff neither put a product in an internal category, nor take it out of one", async () => {
  const { staff } = await newStore(admin)
  const newCategory = async (is_internal) =>
    (await admin.post("/admin/product-categories", { name: unique("kind"), is_internal }))
      .product_category
  const [cheap, dear, open] = [
    await newCategory(true),
    await newCategory(true),
    await newCategory(false),
  ]
  const only = (...some) => ({ categories: some.map(({ id }) => ({ id })) })
  const below = { name: unique("kind"), parent_category_id: cheap.id }
  const { product_category: child } = await admin.post("/admin/product-categories", below)
  for (const closed of [cheap, child]) {
    await expect(newProduct(staff, only(closed))).rejects.toThrow(/403 .*only a super-admin/)
  }

  const { id, handle } = await newProduct(staff)
  const path = `/admin/products/${id}`
  await admin.post(path, only(dear))
  expect(await staff.status("POST", path, only(cheap))).toBe(403)
  await staff.post(path, only(dear, open))
  await staff.post(path, only())
  const fileFor = ({ name }) => `Product Handle,Product Category 1 Name\n${handle},${name}\n`
  expect((await importFile(staff, fileFor(cheap))).result.errors.join()).toMatch(
    /only a super-admin/,
  )
  expect((await importFile(staff, fileFor(open))).status).toBe("completed")
  const { categories } = (await admin.get(`${path}?expand=categories`)).product
  expect(categories.map(({ name }) => name).sort()).toEqual([dear.name, open.name].sort())
})

test("a store reads the marketplace's prices for its own goods, and cannot change them", async () => {
  const [store, rival, bystander] = await Promise.all([1, 2, 3].map(() => newSeller(admin, region)))
  const { price_list: list } = await admin.post("/admin/price-lists", {
    ...{ name: "Sale", description: "Sale", type: "sale", status: "active" },
    prices: [store, rival].map(({ variant }, index) => ({
      variant_id: variant.id,
      currency_code: "usd",
      amount: 100 + index,
    })),
  })
  const path = `/admin/price-lists/${list.id}`
  const seen = { id: list.id, store_id: null, prices: [{ amount: 100 }] }
  expect((await store.staff.get("/admin/price-lists")).price_lists).toMatchObject([{ id: list.id }])
  const { price_list } = await store.staff.get(path)
  expect(price_list).toMatchObject(seen)
  expect((await store.staff.get(`${path}/products`)).products).toMatchObject([
    { id: store.product.id },
  ])
  expect(await bystander.staff.status("GET", path)).toBe(404)

  const [{ id }] = price_list.prices
  const prices = [{ id, variant_id: store.variant.id, currency_code: "usd", amount: 999 }]
  for (const request of [
    ["POST", path, { name: "Mine" }],
    ["DELETE", path],
    ["POST", `${path}/prices/batch`, { prices }],
    ["DELETE", `${path}/prices/batch`, { price_ids: [id] }],
    ["DELETE", `${path}/variants/${store.variant.id}/prices`],
  ]) {
    expect(await store.staff.status(...request)).toBe(404)
  }
  const variant = `/admin/products/${store.product.id}/variants/${store.variant.id}`
  await store.staff.try("POST", variant, { prices: [{ id, currency_code: "usd", amount: 999 }] })
  expect((await store.staff.get(path)).price_list).toMatchObject(seen)
})
