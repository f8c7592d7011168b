import type { EntityMetadata } from "typeorm"
import { shopperMayFollow } from "../../access/shopper-relations"
import { invalid } from "../../platform/errors"
import { LIMITS } from "../../platform/settings/limits"
import { PUBLIC_STORE_FIELDS } from "../../types/store"
import type { JsonObject } from "./json"

interface Context {
  /** Undefined on a route whose records are not entities of ours. */
  root?: EntityMetadata
  isShopper: boolean
  publicFields?: readonly string[]
}

type Parameter = "expand" | "fields" | "order"

/** Sorting by a column gives its values away as surely as selecting it does. */
const SECRET_COLUMNS = ["password_hash", "api_token"]

/** Medusa works these out after loading, and accepts them in `fields` or `expand`. */
const COMPUTED = /^((\w+_)?(sub)?total|refundable(_amount)?|returnable_items|profile(_id)?)$/
const HAS_COMPUTED = /^(Cart|DraftOrder|LineItem|Order|OrderEdit|Product|ShippingMethod|Swap)$/
const TAX_RATE_COUNTS = ["product_count", "product_type_count", "shipping_option_count"]

const isComputed = (entity: EntityMetadata, name: string): boolean =>
  (COMPUTED.test(name) && HAS_COMPUTED.test(entity.name)) ||
  (entity.name === "TaxRate" && TAX_RATE_COUNTS.includes(name))

function checkWholeNumber(name: string, value: unknown, least: number, most: number): void {
  if (value === undefined) return
  const isWhole = typeof value !== "object" && /^\d{1,10}$/.test(String(value))
  if (!isWhole || Number(value) < least || Number(value) > most) {
    throw invalid(`${name} must be a whole number from ${least} to ${most}`)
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
  const refuse = (why: string): Error => invalid(`${parameter}: ${JSON.stringify(path)} ${why}`)
  const names = path.split(".")
  if (names.length > LIMITS.expandDepth + (parameter === "expand" ? 0 : 1)) {
    throw refuse(`is more than ${LIMITS.expandDepth} relations deep`)
  }
  if (names.some((name) => !/^[a-z]\w*$/.test(name) || name in Object.prototype)) {
    throw refuse("is not a field or relation")
  }
  if (parameter === "order" && names.includes("custom_fields")) throw refuse("cannot be sorted by")
  if (!root) {
    if (isShopper || names.includes("prototype")) throw refuse("is not supported on this route")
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
      throw refuse(`is not a ${parameter === "expand" ? "relation" : "field"} that can be used`)
    }
    if (isShopper && !shopperMayFollow(entity.name, name)) throw refuse("is not public")
    // Going round a list twice multiplies the rows, and adds nothing.
    if (lists.has(relation)) throw refuse("goes round in a circle")
    if (relation.isOneToMany || relation.isManyToMany) lists.add(relation)
    entity = relation.inverseEntityMetadata
  }
  if (parameter === "order") throw refuse("is a relation, not a field")
}

/** Checks the paging, `expand`, `fields` and `order` of a query against the entities' real shape. */
export function checkListing(query: JsonObject, context: Context): void {
  checkWholeNumber("limit", query.limit, 1, LIMITS.pageSize)
  checkWholeNumber("offset", query.offset, 0, LIMITS.integer)

  for (const parameter of ["expand", "fields", "order"] as const) {
    const given = query[parameter] ?? []
    // The tax rate routes take `expand[]` and `fields[]`.
    const texts = parameter === "order" && query.order !== undefined ? [given] : [given].flat()
    if (texts.some((text) => typeof text !== "string")) throw invalid(`${parameter} must be text`)
    const paths = parameter === "order" ? texts : texts.join().split(",").filter(Boolean)
    if (paths.length > LIMITS.expandPaths) {
      throw invalid(`${parameter} has more than ${LIMITS.expandPaths} entries`)
    }
    const sign = { expand: /^/, fields: /^[-+*]/, order: /^-/ }[parameter]
    for (const path of paths) checkPath(parameter, String(path).replace(sign, ""), context)
  }
}
