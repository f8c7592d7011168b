import { shopper, superAdmin } from "../../support/client"
import { newProduct, newRegion, newShippingOption, newStore } from "../../support/fixtures"
import { buy, newCart } from "../../support/shopping"

test("readiness names each thing that keeps a product from being bought, and agrees with the checkout", async () => {
  const admin = await superAdmin()
  await admin.post("/admin/store/currencies/dkk")
  const [region, store] = await Promise.all([
    newRegion(admin, { currency_code: "dkk" }),
    newStore(admin),
  ])
  const { staff } = store
  const { id } = await newProduct(staff, { status: "draft", variants: [], sales_channels: [] })
  const codes = async () => {
    const { buyable, problems } = (await staff.get(`/admin/products/${id}/readiness`)).readiness
    return [
      buyable,
      ...problems
        .filter(({ region_id }) => [null, region.id].includes(region_id))
        .map(({ code }) => code),
    ]
  }
  await staff.post(`/admin/products/${id}`, { sales_channels: [] })
  expect(await codes()).toEqual([
    false,
    "not_published",
    "no_variant",
    "no_sales_channel",
    "no_shipping",
  ])

  const { default_sales_channel_id } = (await admin.get("/admin/store")).store
  const { product } = await staff.post(`/admin/products/${id}`, {
    status: "published",
    sales_channels: [{ id: default_sales_channel_id }],
  })
  const options = [{ option_id: product.options[0].id, value: "One" }]
  const [variant] = (
    await staff.post(`/admin/products/${id}/variants`, {
      title: "One",
      options,
      prices: [],
      inventory_quantity: 0,
      manage_inventory: true,
    })
  ).product.variants
  expect(await codes()).toEqual([false, "no_stock", "no_price", "no_shipping"])
  expect((await staff.get("/admin/readiness")).products).toMatchObject([{ id }])

  await staff.post("/admin/variants/bulk", {
    variants: [
      { id: variant.id, inventory_change: 5, prices: [{ region_id: region.id, amount: 900 }] },
    ],
  })
  const option = await newShippingOption(staff, region, 100)
  expect([await codes(), (await staff.get("/admin/readiness")).count]).toEqual([[true], 0])
  expect((await staff.get("/admin/checklist")).checklist).toEqual({
    profile: false,
    legal: false,
    shipping: true,
    payouts: false,
  })

  const cart = await newCart(region, [[{ variant, option }, 1]])
  await staff.post(`/admin/stores/${store.id}`, { away_until: "2099-01-01" })
  expect(await codes()).toEqual([false, "store_not_selling"])
  expect((await shopper().get(`/store/products/${id}`)).product.store.away_until).toBe(
    "2099-01-01T00:00:00.000Z",
  )
  const away = `400 ${store.name} is away until 2099-01-01, and takes no orders`
  expect(await shopper().refusal("POST", `/store/carts/${cart.id}/complete`, {})).toBe(away)
  expect(
    await shopper().refusal("POST", "/store/carts", {
      region_id: region.id,
      items: [{ variant_id: variant.id, quantity: 1 }],
    }),
  ).toBe(away)
  await staff.post(`/admin/stores/${store.id}`, { away_until: "2001-01-01" })
  expect((await buy(region, [[{ variant, option }, 1]])).total).toBe(1100)
})
