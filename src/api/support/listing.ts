import type { EntityMetadata } from "typeorm"
import { shopperMayFollow } from "../../access/shopper-relations"
import { LIMITS } from "../../platform/settings/limits"
import { PUBLIC_STORE_FIELDS } from "../../types/store"
import { refusal } from "../middlewares/refusals"
import type { JsonObject } from "./json"

interface Context {
  /** The route's entity. Undefined if the route's policy names none. */
  root?: EntityMetadata
  isShopper: boolean
  publicFields?: readonly string[]
}

type Parameter = "expand" | "fields" | "order"

/**
 * These columns can be neither selected nor sorted by, because sorting also reveals their values.
 */
const SECRET_COLUMNS = ["password_hash", "api_token"]

/** Medusa computes these fields after loading, and accepts them in `fields` or `expand`. */
const COMPUTED = /^((\w+_)?(sub)?total|refundable(_amount)?|returnable_items|profile(_id)?)$/
const HAS_COMPUTED = /^(Cart|DraftOrder|LineItem|Order|OrderEdit|Product|ShippingMethod|Swap)$/
const TAX_RATE_COUNTS = ["product_count", "product_type_count", "shipping_option_count"]

const isComputed = (entity: EntityMetadata, name: string): boolean =>
  (COMPUTED.test(name) && HAS_COMPUTED.test(entity.name)) ||
  (entity.name === "TaxRate" && TAX_RATE_COUNTS.includes(name))

function checkWholeNumber(name: string, value: unknown, min: number, max: number): void {
  if (value === undefined) return
  const isWhole = typeof value !== "object" && /^\d{1,10}$/.test(String(value))
  if (!isWhole || Number(value) < min || Number(value) > max) {
    throw refusal("number_out_of_range", { field: name, min: min, max: max })
  }
}

function isReadableColumn(
  entity: EntityMetadata,
  name: string,
  { root, isShopper, publicFields }: Context,
): boolean {
  if (isShopper && entity.name === "Store") return PUBLIC_STORE_FIELDS.some((f) => f === name)
  if (isShopper && entity === root && publicFields) return publicFields.includes(name)
  const column = entity.columns.find(({ propertyName }) => propertyName === name)
  return Boolean(column) && !SECRET_COLUMNS.includes(name)
}

function checkPath(parameter: Parameter, path: string, context: Context): void {
  const { root, isShopper } = context
  const values = { parameter, path, quoted_path: JSON.stringify(path) }
  const names = path.split(".")
  if (names.length > LIMITS.expandDepth + (parameter === "expand" ? 0 : 1)) {
    throw refusal("query_path_too_deep", { ...values, limit: LIMITS.expandDepth })
  }
  if (names.some((name) => !/^[a-z]\w*$/.test(name) || name in Object.prototype)) {
    throw refusal("query_path_malformed", values)
  }
  if (parameter === "order" && names.includes("custom_fields"))
    throw refusal("query_path_not_sortable", values)
  if (!root) {
    if (isShopper || names.includes("prototype")) throw refusal("query_path_not_supported", values)
    return
  }

  let entity = root
  const lists = new Set<object>()
  for (const [index, name] of names.entries()) {
    const isLast = index === names.length - 1
    const relation = entity.relations.find(({ propertyName }) => propertyName === name)
    if (!relation) {
      if (name === "returnable_items" && parameter === "expand" && !isShopper) return
      const isField =
        isReadableColumn(entity, name, context) ||
        (parameter === "fields" && isComputed(entity, name))
      if (isLast && isField && parameter !== "expand") return
      throw refusal(
        parameter === "expand" ? "query_relation_unknown" : "query_field_unknown",
        values,
      )
    }
    if (isShopper && !shopperMayFollow(entity.name, name))
      throw refusal("query_relation_not_public", values)
    // Following the same to-many relation twice multiplies the rows, and adds no data.
    if (lists.has(relation)) throw refusal("query_path_circular", values)
    if (relation.isOneToMany || relation.isManyToMany) lists.add(relation)
    entity = relation.inverseEntityMetadata
  }
  if (parameter === "order") throw refusal("query_path_is_relation", values)
}

/**
 * Validates the paging, `expand`, `fields` and `order` of a query against the entities' metadata.
 */
export function checkListing(query: JsonObject, context: Context): void {
  checkWholeNumber("limit", query.limit, 1, LIMITS.pageSize)
  checkWholeNumber("offset", query.offset, 0, LIMITS.integer)

  for (const parameter of ["expand", "fields", "order"] as const) {
    const given = query[parameter] ?? []
    // The tax rate routes take `expand[]` and `fields[]`.
    const texts = parameter === "order" && query.order !== undefined ? [given] : [given].flat()
    if (texts.some((text) => typeof text !== "string"))
      throw refusal("parameter_not_text", { field: parameter })
    const paths = parameter === "order" ? texts : texts.join().split(",").filter(Boolean)
    if (paths.length > LIMITS.expandPaths) {
      throw refusal("parameter_has_too_many_entries", {
        field: parameter,
        limit: LIMITS.expandPaths,
      })
    }
    const sign = { expand: /^/, fields: /^[-+*]/, order: /^-/ }[parameter]
    for (const path of paths) checkPath(parameter, String(path).replace(sign, ""), context)
  }
}
