import { newProduct, newRegion } from "./fixtures"
import { ADDRESS, buy, newSeller } from "./shopping"

/** A region with one country, and a complete address there. A country can be in only one region. */
export async function regionWithAddress(admin, country_code, postal_code) {
  const region = await newRegion(admin, { countries: [country_code] })
  return { region, address: { ...ADDRESS, country_code, postal_code } }
}

/** A seller of a shirt at 1000, in M (its `variant`) and in L (its `large`, with one in stock). */
export async function shirtSeller(admin, region) {
  const seller = await newSeller(admin, region)
  const variantOf = (title, inventory_quantity) => ({
    title,
    inventory_quantity,
    sku: `${seller.id}-${title}`,
    options: [{ value: title }],
    prices: [{ currency_code: "usd", amount: 1000 }],
  })
  const product = await newProduct(seller.staff, {
    title: "Shirt",
    variants: [variantOf("M", 10), variantOf("L", 1)],
  })
  const [variant, large] = ["M", "L"].map((size) =>
    product.variants.find(({ title }) => title === size),
  )
  return { ...seller, product, variant, large }
}

/** A purchase whose payment has been received. */
export async function paidPurchase(admin, region, lines, options) {
  const purchase = await buy(region, lines, options)
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  return purchase
}

/** The body of a claim that replaces units of an order's first line. */
export const replacing = (order, variant, quantity = 1) => ({
  type: "replace",
  claim_items: [{ item_id: order.items[0].id, quantity, reason: "wrong_item" }],
  additional_items: [{ variant_id: variant.id, quantity }],
})
