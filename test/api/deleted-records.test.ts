import { shopper, superAdmin } from "../support/client"
import { newDiscount, newProduct, newRegion, newShippingOption } from "../support/fixtures"
import {
  buy,
  complete,
  newCart,
  newGiftCard,
  newSeller,
  refund,
  ship,
  twoSellers,
} from "../support/shopping"

const TEN_PERCENT = { type: "percentage", value: 10 }

let admin, region, a, b, marketplace
beforeAll(async () => {
  admin = await superAdmin()
  ;({ region, a, b } = await twoSellers(admin))
  const option = await newShippingOption(admin, region, 500)
  marketplace = { ...(await newProduct(admin)), staff: admin, option }
})

test.each([
  ["a store order", () => a],
  ["an unsplit order", () => marketplace],
])("%s outlives its code and its gift card", async (_, choose) => {
  const seller = choose()
  const code = await newDiscount(seller.staff, region, TEN_PERCENT)
  const card = await newGiftCard(admin, region, 100)
  const purchase = await buy(region, [[seller, 2]], { codes: [code], giftCards: [card] })
  await seller.staff.delete(`/admin/discounts/${code.id}`)
  await admin.delete(`/admin/gift-cards/${card.id}`)

  const order = purchase.children[0] ?? purchase
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  await ship(seller.staff, order)
  const items = [{ item_id: order.items[0].id, quantity: 1 }]
  await seller.staff.post(`/admin/orders/${order.id}/return`, { items, receive_now: true })
  expect((await refund(seller.staff, order, 10)).body.order).toMatchObject({
    discount_total: 200,
    total: 2420,
    discounts: [{ id: code.id }],
  })
})

test.each([
  ["of stores", () => [a, b]],
  ["of the marketplace", () => [marketplace, marketplace]],
])("a cart %s names a deleted product, and goes on without it", async (_, choose) => {
  const [first, second] = choose()
  const gone = await newProduct(first.staff)
  const lines = [{ ...first, variant: gone.variant }, second].map((seller) => [seller, 1])
  const codes = [await newDiscount(admin, region, TEN_PERCENT)]
  const { id, items } = await newCart(region, lines, { codes })
  await first.staff.delete(`/admin/products/${gone.id}`)

  const path = `/store/carts/${id}/line-items`
  const line = items.find(({ variant_id }) => variant_id === gone.variant.id)
  await shopper().post(path, { variant_id: second.variant.id, quantity: 1 })
  expect(await shopper().refusal("POST", `${path}/${line.id}`, { quantity: 2 })).toBe(
    `400 ${gone.title} is no longer for sale: remove it from the cart`,
  )
  const { cart } = await shopper().post(`${path}/${line.id}`, { quantity: 0 })
  expect([cart.items.length, cart.discount_total * 10]).toEqual([1, cart.subtotal])
})

test("shipping is not free once its code has been deleted", async () => {
  const code = await newDiscount(a.staff, region, { type: "free_shipping", value: 0 })
  const cart = await newCart(region, [[a, 2]], { codes: [code] })
  await a.staff.delete(`/admin/discounts/${code.id}`)
  expect((await complete(cart)).body.message).toMatch(/has been withdrawn. The total is now 2750/)

  await shopper().post(`/store/carts/${cart.id}/payment-sessions`)
  expect((await complete(cart)).body.data.total).toBe(2750)
})

test("a deleted region takes its shipping options and its open carts with it", async () => {
  const closed = await newRegion(admin)
  const store = await newSeller(admin, closed)
  const kept = await newShippingOption(store.staff, region, 300)
  const cart = await newCart(closed, [[store, 1]])
  await admin.delete(`/admin/regions/${closed.id}`)

  expect(await store.staff.get("/admin/shipping-options")).toMatchObject({
    count: 1,
    shipping_options: [{ id: kept.id }],
  })
  expect(await shopper().status("GET", "/store/shipping-options")).toBe(200)
  expect(await complete(cart)).toMatchObject({
    status: 404,
    body: { message: "This cart's region has been deleted: start a new cart" },
  })
})

test("the products of a deleted shipping profile go back to the store's default", async () => {
  const { staff, product, variant, option } = await newSeller(admin, region)
  const { shipping_profile: profile } = await staff.post("/admin/shipping-profiles", {
    name: "Bulky",
    type: "custom",
  })
  await staff.post(`/admin/shipping-profiles/${profile.id}`, { products: [product.id] })
  await newShippingOption(staff, region, 2000, { profile_id: profile.id })
  await staff.delete(`/admin/shipping-profiles/${profile.id}`)

  const items = [{ variant_id: variant.id, quantity: 1 }]
  const { cart } = await shopper().post("/store/carts", { region_id: region.id, items })
  const { shipping_options } = await shopper().get(`/store/shipping-options/${cart.id}`)
  expect(shipping_options).toMatchObject([{ id: option.id }])
})
