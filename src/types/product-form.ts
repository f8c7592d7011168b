import type { PriceChange } from "./offers"

/** The most options, and the most variants, that one save of the product form may add up to. */
export const GRID_LIMITS = { options: 20, variants: 2000, newVariants: 250 }

/** One variant of the product form. A field that is left out stays as it is. */
export interface GridVariant {
  /** Left out for a new variant. */
  id?: string
  /** One value for each of the grid's options. */
  values?: string[]
  /** Null names the variant after its values. */
  title?: string | null
  sku?: string | null
  barcode?: string | null
  ean?: string | null
  upc?: string | null
  /** The address of the variant's picture. */
  thumbnail?: string | null
  weight?: number | null
  length?: number | null
  width?: number | null
  height?: number | null
  material?: string | null
  origin_country?: string | null
  hs_code?: string | null
  manage_inventory?: boolean
  allow_backorder?: boolean
  inventory_change?: number
  prices?: PriceChange[]
}

export interface Grid {
  /** With `options`, the grid is the product's whole set of options and variants. */
  options?: { id?: string; title: string }[]
  /** The `structureOf` the product when the form was opened. Needed with `options`. */
  seen_structure?: string
  /** The pictures that the form showed. A picture that was added since then is kept. */
  seen_images?: string[]
  variants: GridVariant[]
}

interface Structured {
  options: { id: string; title: string }[]
  variants: { id: string; options: { option_id: string; value: string }[] }[]
}

/** A checksum of a product's options, variants and option values. */
export function structureOf({ options, variants }: Structured): string {
  const lines = [
    ...options.map(({ id, title }) => [id, title]),
    ...variants.map(({ id }) => [id]),
    ...variants.flatMap(({ id, options: values }) =>
      values
        .filter(({ option_id }) => options.some((option) => option.id === option_id))
        .map(({ option_id, value }) => [id, option_id, value]),
    ),
  ].map((line) => JSON.stringify(line))
  let checksum = 0
  for (const character of lines.sort().join())
    checksum = (checksum * 131 + (character.codePointAt(0) ?? 0)) % 35_184_372_088_777
  return String(checksum)
}
