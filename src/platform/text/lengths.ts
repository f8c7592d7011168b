import { LIMITS } from "../settings/limits"

const SHORT = new Set(
  `address_1 address_2 barcode city code company country_code ean email external_id first_name handle
  hs_code key last_name material mid_code name origin_country phone postal_code province sku subtitle
  title tracking_number tracking_numbers upc user`.split(/\s+/),
)

/** Where a `value` is a word or two, and not a note. */
const SHORT_VALUES = new Set(["options", "tags", "type"])

/** How many characters a field may have, by its name and that of the field which holds it. */
export function lengthLimitOf(field: string, parent = ""): number {
  if (SHORT.has(field) || (field === "value" && SHORT_VALUES.has(parent))) return LIMITS.shortText
  return field === "description" ? LIMITS.description : LIMITS.longText
}

/** An emoji is two of JavaScript's units, and counts as one. */
export const isOver = (text: string, limit: number): boolean =>
  text.length > limit && (text.length > 2 * limit || [...text].length > limit)

export const tooLong = (limit: number): string =>
  `must not be longer than ${limit.toLocaleString("en")} characters`
