import { checkListing } from "../support/listing"
import { isStorefront, managerOf, routeOf, step } from "../support/request"
import { refusal } from "./refusals"

/**
 * Validates a query's paging, `expand`, `fields` and `order`, and resolves the aliases of `order`.
 */
export const checkQuery = step((req) => {
  const {
    entity,
    ignoresListing,
    isThirdParty,
    publicFields,
    orderAliases = {},
  } = routeOf(req).policy
  if (ignoresListing || (isThirdParty && !entity)) return
  // Medusa splits a list of one entry at its commas, and fails if that entry is not a string.
  const [nested] =
    Object.entries(req.query).find(
      ([, value]) => Array.isArray(value) && value.length === 1 && typeof value[0] !== "string",
    ) ?? []
  if (nested) throw refusal("list_not_of_texts", { field: nested })
  const [, sign, name] =
    /^(-?)(.*)$/s.exec(typeof req.query.order === "string" ? req.query.order : "") ?? []
  if (Object.hasOwn(orderAliases, name)) req.query.order = sign + orderAliases[name]
  const root = entity ? managerOf(req).connection.getMetadata(entity) : undefined
  checkListing(req.query, { root, publicFields, isShopper: isStorefront(req) })
})
