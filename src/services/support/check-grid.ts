import type { Product } from "@medusajs/medusa"
import { isPlaceholderValue, nameFromValues } from "../../platform/language/variant-names"
import { GRID_LIMITS, type Grid } from "../../types/product-form"
import { refusal } from "./catalogue-refusals"
import { refusal as commonRefusal } from "./refusals"

/** The columns of a variant that are unique within a store. */
export const CODES = ["sku", "barcode", "ean", "upc"] as const

const indexOfRepeat = (texts: string[]): number => {
  const seen = new Set<string>()
  return texts.findIndex((text) => seen.size === seen.add(text.toLowerCase()).size)
}

/** Refuses a grid that does not fit its product, or in which a shopper could not tell two variants apart. */
export function checkGrid(product: Product, { options, variants }: Grid): void {
  const ids = [...variants, ...(options ?? [])].flatMap(({ id }) => id ?? [])
  const storedIds = new Set([...product.variants, ...product.options].map(({ id }) => id))
  if (ids.some((id) => !storedIds.has(id))) throw refusal("product_form_stale")
  if (indexOfRepeat(ids) >= 0) throw commonRefusal("variant_named_twice")
  if (variants.filter(({ id }) => !id).length > GRID_LIMITS.newVariants)
    throw refusal("too_many_new_variants", { limit: GRID_LIMITS.newVariants })

  for (const [index, { id, values, title }] of variants.entries()) {
    const isComplete = options
      ? (values ?? []).length === options.length
      : id && (title !== null || values)
    if (!isComplete)
      throw refusal("variant_values_incomplete", { field: `grid.variants.${index}.values` })
  }
  if (!options) return

  const option = indexOfRepeat(options.map(({ title }) => title))
  if (option >= 0)
    throw refusal("product_option_repeated", { field: `grid.options.${option}.title` })
  const value = variants.flatMap(({ values = [] }) => values).find(isPlaceholderValue)
  if (value) throw refusal("variant_value_is_placeholder", { value })
  const names = variants.map(
    ({ id, values = [], title }) => nameFromValues(values) || title || id || product.title,
  )
  const repeat = indexOfRepeat(names)
  if (repeat >= 0) throw refusal("variant_values_repeated", { name: names[repeat] })
}
