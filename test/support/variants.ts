import { newSeller } from "./shopping"

/**
 * A seller whose product has these options. Each row is a variant: its option values, its price in
 * dollars' minor units, and any other fields.
 */
export async function sellerWithVariants(admin, region, options, rows, fields = {}) {
  const seller = await newSeller(admin, region, {
    options: options.map((title) => ({ title })),
    variants: rows.map(([values, amount, others]) => ({
      title: values.join(" / "),
      options: values.map((value) => ({ value })),
      inventory_quantity: 100,
      prices: [{ currency_code: "usd", amount }],
      ...others,
    })),
    ...fields,
  })
  const { handle, variants } = seller.product
  return {
    ...seller,
    path: `/products/${handle}`,
    idOf: (title) => variants.find((each) => each.title === title).id,
  }
}

/** S / Red and M / Red are in stock. S / Blue is sold out, and there is no L / Red. */
export const shirtSeller = (admin, region, { red, blue }, fields = {}) =>
  sellerWithVariants(
    admin,
    region,
    ["Size", "Colour"],
    [
      [["S", "Red"], 2000, { ean: "4006381333931" }],
      [["M", "Red"], 2200, { barcode: "4006381333932" }],
      [["S", "Blue"], 2000, { inventory_quantity: 0, metadata: { thumbnail: blue } }],
      [["L", "Blue"], 2600, { inventory_quantity: 2, metadata: { thumbnail: blue } }],
    ],
    { images: [red], ...fields },
  )
