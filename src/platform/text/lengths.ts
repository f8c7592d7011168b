import { LIMITS } from "../settings/limits"

const SHORT = new Set(
  `address_1 address_2 barcode city code company country_code ean email external_id first_name handle
  hs_code key last_name material mid_code name origin_country phone postal_code province sku subtitle
  title tracking_number tracking_numbers upc user`.split(/\s+/),
)

/**
 * The fields that have a B-tree index, or from which a handle is made. `user` is an invite's email.
 */
const INDEXED = new Set(
  `barcode code ean email handle resource_id resource_type sku upc user claim_items.tags CustomerGroup.name
  ProductCategory.name ProductCollection.title ReturnReason.value`.split(/\s+/),
)

/** The parent fields whose `value` is a word or two, unlike the `value` of a note. */
const SHORT_VALUES = new Set(["options", "tags", "type"])

/** Returns how many characters a field may have, given its name and its parent field's name. */
function lengthLimitOf(field: string, parent = ""): number {
  if (SHORT.has(field) || (field === "value" && SHORT_VALUES.has(parent))) return LIMITS.shortText
  return field === "description" ? LIMITS.description : LIMITS.longText
}

/**
 * Whether a text has more than `limit` characters. An emoji is two UTF-16 code units, but counts as
 * one character.
 */
export const isOver = (text: string, limit: number): boolean =>
  text.length > limit && (text.length > 2 * limit || [...text].length > limit)

/** Why a text is refused, and the limit that the text exceeds. */
export interface LengthFault {
  reason: "field_too_long" | "field_too_long_in_total" | "field_too_long_to_index"
  limit: number
}

/**
 * Returns a fault if a text would not fit its column's index. `parent` is the parent field or the
 * record's entity.
 */
export function indexFaultOf(text: string, field: string, parent = ""): LengthFault | undefined {
  const isIndexed = INDEXED.has(field) || INDEXED.has(`${parent}.${field}`)
  return isIndexed && Buffer.byteLength(text) > LIMITS.indexedBytes
    ? { reason: "field_too_long_to_index", limit: LIMITS.indexedBytes }
    : undefined
}

/** Returns a fault if a text from a shopper or a store is too long. */
export function lengthFaultOf(text: string, field: string, parent = ""): LengthFault | undefined {
  const limit = lengthLimitOf(field, parent)
  return isOver(text, limit)
    ? { reason: "field_too_long", limit }
    : indexFaultOf(text, field, parent)
}
