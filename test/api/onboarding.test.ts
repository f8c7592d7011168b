import { superAdmin } from "../support/client"
import { newMember, newProduct, newRegion, newStore } from "../support/fixtures"
import { buy, newSeller, orderOf, refund, stockOf } from "../support/shopping"

const PATH = "/admin/onboarding"
let admin
beforeAll(async () => (admin = await superAdmin()))

test("a store has one row, shared by its team and by nobody else", async () => {
  const [a, b] = await Promise.all([newStore(admin), newStore(admin)])
  const first = await Promise.all([1, 2, 3].map(() => a.staff.get(PATH)))
  expect(new Set(first.map(({ status }) => status.id)).size).toBe(1)
  expect(first[0].status).toMatchObject({
    current_step: null,
    is_complete: false,
    product_id: null,
  })

  const progress = { current_step: "preview_product", product_id: (await newProduct(a.staff)).id }
  await a.staff.post(PATH, progress)
  expect((await (await newMember(a)).staff.get(PATH)).status).toMatchObject(progress)
  expect((await b.staff.get(PATH)).status.current_step).toBeNull()
  expect((await admin.get(PATH)).status).toMatchObject({ store_id: null, product_id: null })
  expect(await b.staff.status("POST", PATH, progress)).toBe(404)
})

test.each([
  { current_step: "step_9" },
  { is_complete: "yes" },
  { is_complete: null },
  { store_id: "x" },
])("%j is refused by name", async (body) => {
  expect(await admin.refusal("POST", PATH, body)).toMatch(
    new RegExp(`^400 .*${Object.keys(body)[0]}`),
  )
})

test("a sample order is the store's, and moves no stock and no money", async () => {
  const store = await newStore(admin)
  const { product } = await store.staff.post(`${PATH}/sample-product`)
  const { variants, thumbnail } = (await store.staff.get(`/admin/products/${product.id}`)).product
  expect(variants.filter(({ inventory_quantity }) => inventory_quantity)).toEqual([])
  await store.staff.post("/admin/variants/bulk", {
    variants: variants.map(({ id }) => ({ id, inventory_change: 25 })),
  })
  const { order } = await store.staff.post(`${PATH}/sample-order`, { product_id: product.id })

  expect((await fetch(thumbnail)).headers.get("content-type")).toMatch("image/svg")
  expect(await orderOf(store.staff, order)).toMatchObject({
    store_id: store.id,
    is_sample: true,
    paid_total: 0,
    payments: [],
  })
  const { total } = await orderOf(store.staff, order)
  expect(total).toBeGreaterThanOrEqual(1800)
  for (const query of ["", "?fields=id,total"]) {
    expect((await store.staff.get(`/admin/orders${query}`)).orders).toMatchObject([{ total }])
  }
  expect((await refund(store.staff, order, 1)).status).toBe(400)
  await store.staff.post(`/admin/orders/${order.id}/cancel`)
  for (const variant of variants) expect(await stockOf({ ...store, variant })).toBe(25)
})

test("the steps follow the store's own products and orders, and never go back", async () => {
  const region = await newRegion(admin)
  const store = await newSeller(admin, region)
  const progress = async () => (await store.staff.get(PATH)).status
  expect(await progress()).toMatchObject({
    current_step: "preview_product",
    product_id: store.product.id,
    order_id: null,
  })

  const purchase = await buy(region, [[store, 1]])
  const finished = {
    current_step: "setup_finished",
    order_id: purchase.partOf(store).id,
    is_complete: false,
  }
  expect(await progress()).toMatchObject(finished)
  await store.staff.try("DELETE", `/admin/products/${store.product.id}`)
  expect(await progress()).toMatchObject(finished)
})
