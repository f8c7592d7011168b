import {
  isPlaceholderValue,
  NO_VALUE,
  shownVariantName,
} from "../../platform/language/variant-names"
import type { AnswerFilter } from "./guards"
import { isObject, type JsonObject, recordsIn, recordsOf } from "./json"

const isPlaceholder = ({ value }: JsonObject): boolean =>
  typeof value === "string" && isPlaceholderValue(value)

/** Removes each option that has no real value, from the product and from its variants alike. */
function removeEmptyOptions(product: JsonObject): void {
  const variants = recordsIn(product.variants)
  const chosen = variants.flatMap(({ options }) => recordsIn(options))
  const isEmpty = ({ id, title, values }: JsonObject): boolean => {
    const all = [...recordsIn(values), ...chosen.filter(({ option_id }) => option_id === id)]
    // An earlier dashboard gave every new product the option "Variant" with the value "Standard".
    const isFiller = (each: JsonObject): boolean =>
      isPlaceholder(each) || (title === "Variant" && each.value === "Standard")
    return all.length > 0 && all.every(isFiller)
  }
  const options = recordsIn(product.options)
  const emptyIds = options.filter(isEmpty).map(({ id }) => id)
  if (!emptyIds.length) return
  product.options = options.filter(({ id }) => !emptyIds.includes(id))
  for (const variant of variants.filter((each) => each.options))
    variant.options = recordsIn(variant.options).filter(
      ({ option_id }) => !emptyIds.includes(option_id),
    )
}

/** A variant whose name is only a placeholder is named after its product. */
function rename(record: JsonObject, field: string, productTitle: unknown): void {
  const name = record[field]
  if (typeof name === "string" && typeof productTitle === "string" && /default/i.test(name))
    record[field] = shownVariantName(name, productTitle) || productTitle
}

function hideIn(records: JsonObject[]): void {
  for (const record of records) {
    const { id } = record
    if (typeof id !== "string") continue
    if (id.startsWith("prod_")) {
      removeEmptyOptions(record)
      for (const variant of recordsIn(record.variants)) rename(variant, "title", record.title)
    } else if (id.startsWith("variant_") && isObject(record.product))
      rename(record, "title", record.product.title)
    else if (id.startsWith("item_") && record.variant_id)
      rename(record, "description", record.title)
  }
  for (const record of records)
    if (record.option_id && isPlaceholder(record)) record.value = NO_VALUE
}

/** Keeps placeholders, such as the "Default Value" that Medusa stores for a new option, out of a shopper's answer. */
export const hidePlaceholders: AnswerFilter = ({ records }) => hideIn(records)

/** Does the same for a product of the fast path, which serializes its answers before any filter runs. */
export function hidePlaceholdersOfProduct(product: object): void {
  const { options, variants } = product as JsonObject
  const values = recordsIn(variants).flatMap((variant) => recordsIn(variant.options))
  hideIn([product as JsonObject, ...recordsOf(options), ...values])
}
