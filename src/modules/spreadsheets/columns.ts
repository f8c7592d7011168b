export type FieldKind = "text" | "count" | "stock" | "boolean"

type Fields = Record<string, [column: string, kind: FieldKind]>

const physical = (owner: string): Fields => ({
  [`${owner} Weight`]: ["weight", "count"],
  [`${owner} Length`]: ["length", "count"],
  [`${owner} Width`]: ["width", "count"],
  [`${owner} Height`]: ["height", "count"],
  [`${owner} HS Code`]: ["hs_code", "text"],
  [`${owner} Origin Country`]: ["origin_country", "text"],
  [`${owner} MID Code`]: ["mid_code", "text"],
  [`${owner} Material`]: ["material", "text"],
})

/** Medusa's headings that stand for one column of a table each. */
export const PRODUCT_FIELDS: Fields = {
  "Product Title": ["title", "text"],
  "Product Subtitle": ["subtitle", "text"],
  "Product Description": ["description", "text"],
  "Product Status": ["status", "text"],
  "Product Thumbnail": ["thumbnail", "text"],
  ...physical("Product"),
  "Product Discountable": ["discountable", "boolean"],
  "Product External Id": ["external_id", "text"],
}

export const VARIANT_FIELDS: Fields = {
  "Variant Title": ["title", "text"],
  "Variant SKU": ["sku", "text"],
  "Variant Barcode": ["barcode", "text"],
  "Variant Inventory Quantity": ["inventory_quantity", "stock"],
  "Variant Allow Backorder": ["allow_backorder", "boolean"],
  "Variant Manage Inventory": ["manage_inventory", "boolean"],
  ...physical("Variant"),
}

export const customHeading = (name: string): string => `Product Custom ${name}`

/** Headings match in any case, and with any spacing. */
export const keyOf = (heading: string): string =>
  heading
    .normalize()
    .replace(/[\s_]+/g, " ")
    .trim()
    .toLowerCase()

export const PRICE = /^price (?:([a-z]{3})|(.+?) ?\[([a-z]{3})\])$/

const OTHER_HEADINGS = [
  /^product (id|handle|type|tags|collection (title|handle)|profile (name|type))$/,
  /^variant id$/,
  /^option \d+ (name|value)$/,
  /^image \d+ url$/,
  /^sales channel \d+ (id|name|description)$/,
  /^product category \d+ (handle|name|description)$/,
  PRICE,
]

const FIELD_KEYS = new Set(Object.keys({ ...PRODUCT_FIELDS, ...VARIANT_FIELDS }).map(keyOf))

export const isMedusaHeading = (heading: string): boolean =>
  FIELD_KEYS.has(keyOf(heading)) || OTHER_HEADINGS.some((form) => form.test(keyOf(heading)))

export const isVariantKey = (key: string): boolean =>
  /^(variant |price |option \d+ value$)/.test(key)

/** A column of remarks can be passed over. One that was probably meant to be read must not be. */
export const looksMeant = (heading: string): boolean =>
  /\b(prod|vari|pri[csz]|opti|imag|sales|sku|title|handle|barcode|stock|quantity|qty|inventory|categor|collection|tags|descr|usd|eur|gbp)/.test(
    keyOf(heading),
  )
