import { LRUCache } from "lru-cache"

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

/** Medusa's headings that each map to one database column. */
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

/**
 * An export repeats the stock in this column, so that an import can tell an edited figure from an
 * outdated one.
 */
export const EXPORTED_STOCK = "Stock At Export"

/** The column of a variant's picture, which is stored as `thumbnail` in the variant's metadata. */
export const VARIANT_PICTURE = "Variant Thumbnail"

export const customHeading = (name: string): string => `Product Custom ${name}`

/** The headings of a product's texts that can be translated, by their fields. */
export const TRANSLATED_HEADINGS = {
  title: "Product Title",
  subtitle: "Product Subtitle",
  description: "Product Description",
} as const

/** The column of another column's translation, such as "Product Title [de]". */
export const translatedHeading = (heading: string, locale: string): string =>
  `${heading} [${locale}]`

/** Matches the key of a product's translated column, and captures its locale. */
export const TRANSLATED_KEY =
  /^(?:product (?:title|subtitle|description)|option \d+ (?:name|value)) \[([a-z\d-]+)\]$/

// A cache of `keyOf`, which is called for every cell that is read.
const keys = new LRUCache<string, string>({
  maxSize: 100_000,
  sizeCalculation: (_, heading) => heading.length + 1,
})

/** Normalizes a heading, so that headings match whatever their case and spacing. */
export function keyOf(heading: string): string {
  let key = keys.get(heading)
  if (key === undefined) {
    key = heading
      .normalize()
      .replace(/[\s_]+/g, " ")
      .trim()
      .toLowerCase()
    keys.set(heading, key)
  }
  return key
}

export const PRICE = /^price (?:([a-z]{3})|(.+?) ?\[([a-z]{3})\])$/

const OTHER_HEADINGS = [
  /^product (id|handle|type|tags|collection (title|handle)|profile (name|type))$/,
  /^(variant id|variant thumbnail|stock at export)$/,
  /^option \d+ (name|value)$/,
  /^image \d+ url$/,
  /^sales channel \d+ (id|name|description)$/,
  /^product category \d+ (handle|name|description)$/,
  PRICE,
  TRANSLATED_KEY,
]

export const FIELD_KEYS = new Set(Object.keys({ ...PRODUCT_FIELDS, ...VARIANT_FIELDS }).map(keyOf))

export const isMedusaHeading = (heading: string): boolean =>
  FIELD_KEYS.has(keyOf(heading)) || OTHER_HEADINGS.some((form) => form.test(keyOf(heading)))

export const isVariantKey = (key: string): boolean =>
  /^(variant |price |sale |crossed |stock at export$|option \d+ value($| \[))/.test(key)
