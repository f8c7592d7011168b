import { LIMITS } from "../settings/limits"

const SHORT = new Set(
  `address_1 address_2 barcode city code company country_code ean email external_id first_name handle
  hs_code key last_name material mid_code name origin_country phone postal_code province sku subtitle
  title tracking_number tracking_numbers upc user`.split(/\s+/),
)

/** Those that have a B-tree index, or of which a handle is made. `user` is an invite's email. */
const INDEXED = new Set(
  `barcode code ean email handle resource_id resource_type sku upc user claim_items.tags CustomerGroup.name
  ProductCategory.name ProductCollection.title ReturnReason.value`.split(/\s+/),
)

/** Where a `value` is a word or two, and not a note. */
const SHORT_VALUES = new Set(["options", "tags", "type"])

/** How many characters a field may have, by its name and that of the field which holds it. */
function lengthLimitOf(field: string, parent = ""): number {
  if (SHORT.has(field) || (field === "value" && SHORT_VALUES.has(parent))) return LIMITS.shortText
  return field === "description" ? LIMITS.description : LIMITS.longText
}

/** An emoji is two of JavaScript's units, and counts as one. */
export const isOver = (text: string, limit: number): boolean =>
  text.length > limit && (text.length > 2 * limit || [...text].length > limit)

/** The reason of the refusal of a text, and the limit that the text is past. */
export interface LengthFault {
  reason: "field_too_long" | "field_too_long_in_total" | "field_too_long_to_index"
  limit: number
}

/** What is wrong with a text that would not fit its column's index. `parent` may also be the record's entity. */
export function indexFaultOf(text: string, field: string, parent = ""): LengthFault | undefined {
  const isIndexed = INDEXED.has(field) || INDEXED.has(`${parent}.${field}`)
  return isIndexed && Buffer.byteLength(text) > LIMITS.indexedBytes
    ? { reason: "field_too_long_to_index", limit: LIMITS.indexedBytes }
    : undefined
}

/** What is wrong with the length of a text that a shopper or a store has typed. */
export function lengthFaultOf(text: string, field: string, parent = ""): LengthFault | undefined {
  const limit = lengthLimitOf(field, parent)
  return isOver(text, limit)
    ? { reason: "field_too_long", limit }
    : indexFaultOf(text, field, parent)
}
