import { newProduct, newRegion, unique } from "../../support/fixtures"
import { startMarketplace } from "../../support/money"
import { newSeller, orderOf } from "../../support/shopping"

let market, admin, region, store
beforeAll(async () => {
  ;({ admin } = market = await startMarketplace())
  region = await newRegion(admin)
  await admin.post("/admin/commission-rules", { rate: 8, includes_shipping: true })
})
afterAll(() => market?.server.stop())
beforeEach(async () => (store = await newSeller(admin, region, { price: 1, shipping: 10_000 })))

const newRule = (rule) => admin.post("/admin/commission-rules", rule)
const newCategory = async (fields) =>
  (await admin.post("/admin/product-categories", { name: unique("Kind"), ...fields }))
    .product_category
const change = (client, fields) => client.post(`/admin/products/${store.product.id}`, fields)
const putIn = (client, ...categories) =>
  change(client, { categories: categories.map(({ id }) => ({ id })) })

/** The rate on the first line's goods, and the whole commission. */
async function sell(lines = [[store, 1]]) {
  const order = (await market.sell(region, lines)).partOf(store)
  const { earnings } = await admin.get(`/admin/orders/${order.id}/earnings`)
  const { items } = await orderOf(admin, order)
  return [
    items.find(({ variant_id }) => variant_id === store.variant.id).commission.rate,
    0 - (earnings.parts.find(({ type }) => type === "commission")?.amount ?? 0),
  ]
}

describe("a store does not shed the commission on shipping", () => {
  test("of its own rule, by an open category", async () => {
    const category = await newCategory()
    await newRule({ rate: 10, store_id: store.id, includes_shipping: true })
    await newRule({ rate: 5, store_id: store.id, category_id: category.id })
    await putIn(store.staff, category)
    expect(await sell()).toEqual([5, 1000])
  })

  test("of the default rule, by a collection or a type", async () => {
    const { collection } = await admin.post("/admin/collections", { title: unique("Range") })
    const { product } = await change(store.staff, { type: { value: unique("Type") } })
    await newRule({ rate: 4, type_id: product.type_id })
    expect(await sell()).toEqual([4, 800])
    await newRule({ rate: 5, collection_id: collection.id })
    await change(store.staff, { collection_id: collection.id })
    expect(await sell()).toEqual([5, 800])
  })

  test("of one category, by a second", async () => {
    const [first, second] = [await newCategory(), await newCategory()]
    await newRule({ rate: 20, category_id: first.id, includes_shipping: true })
    await newRule({ rate: 5, category_id: second.id })
    await putIn(store.staff, first, second)
    expect(await sell()).toEqual([5, 2000])
  })

  test("nor a fixed fee, by moving the price into the postage", async () => {
    const fixed_fees = [{ currency_code: "usd", amount: 300 }]
    await newRule({ rate: 10, store_id: store.id, includes_shipping: true, fixed_fees })
    expect(await sell([[store, 2]])).toEqual([10, 1000 + 600])
  })
})

describe("what the operator has decided stands", () => {
  test("against an open category that the store adds", async () => {
    const [internal, open] = [await newCategory({ is_internal: true }), await newCategory()]
    await newRule({ rate: 30, category_id: internal.id, includes_shipping: true })
    await newRule({ rate: 5, category_id: open.id, includes_shipping: true })
    await putIn(admin, internal)
    await putIn(store.staff, internal, open)
    expect(await sell()).toEqual([30, 3000])
    await newRule({ rate: 2, store_id: store.id, category_id: open.id, includes_shipping: true })
    expect(await sell()).toEqual([30, 3000])
  })

  test("for an internal category, a store and a product", async () => {
    const [internal, open] = [await newCategory({ is_internal: true }), await newCategory()]
    await newRule({ rate: 3, category_id: internal.id })
    await putIn(admin, internal)
    expect(await sell()).toEqual([3, 0])

    await newRule({ rate: 4, store_id: store.id })
    await newRule({ rate: 5, store_id: store.id, category_id: open.id })
    await putIn(admin, open)
    expect(await sell()).toEqual([5, 0])

    await newRule({ rate: 6, store_id: store.id, includes_shipping: true })
    await newRule({ rate: 7, product_id: store.product.id })
    expect(await sell()).toEqual([7, 0])
  })

  test("for an open category with a rate on shipping, also beside another line", async () => {
    const category = await newCategory()
    await newRule({ rate: 2, category_id: category.id, includes_shipping: true })
    await putIn(store.staff, category)
    expect(await sell()).toEqual([2, 200])

    const other = await newProduct(store.staff, { price: 3 })
    expect(
      await sell([
        [store, 1],
        [other, 1],
      ]),
    ).toEqual([2, 50 + 600])
  })
})
