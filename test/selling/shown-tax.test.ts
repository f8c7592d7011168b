import { shopper, superAdmin } from "../support/client"
import { newRegion } from "../support/fixtures"
import { buy, newSeller } from "../support/shopping"

let admin
beforeAll(async () => (admin = await superAdmin()))

test.each([
  [7.25, 3000, 218],

  [8.2, 750, 62],
])("at %d%%, a price of %d shows the %d of tax that is charged", async (tax_rate, price, tax) => {
  const region = await newRegion(admin, { tax_rate })
  const seller = await newSeller(admin, region, { price, shipping: price })
  const read = (path) => shopper().get(`/store/${path}region_id=${region.id}`)
  const variants = [
    (await read(`products/${seller.product.id}?`)).product.variants[0],
    (await read(`products?id=${seller.product.id}&`)).products[0].variants[0],
    (await read(`variants/${seller.variant.id}?`)).variant,
  ]
  for (const variant of variants) {
    expect(variant).toMatchObject({
      original_tax: tax,
      calculated_tax: tax,
      calculated_price_incl_tax: price + tax,
    })
  }
  expect(await read(`shipping-options?product_ids=${seller.product.id}&`)).toMatchObject({
    shipping_options: [{ tax_amount: tax, price_incl_tax: price + tax }],
  })
  expect((await buy(region, [[seller, 1]])).tax_total).toBe(2 * tax)
})
