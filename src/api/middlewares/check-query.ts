import { checkListing } from "../support/listing"
import { isStorefront, routeOf, step, managerOf } from "../support/request"

export const checkQuery = step((req) => {
  const { entity, ignoresListing, isForeign, publicFields, orderAliases = {} } = routeOf(req).policy
  if (ignoresListing || (isForeign && !entity)) return
  const [, sign, name] =
    /^(-?)(.*)$/s.exec(typeof req.query.order === "string" ? req.query.order : "") ?? []
  if (Object.hasOwn(orderAliases, name)) req.query.order = sign + orderAliases[name]
  const root = entity ? managerOf(req).connection.getMetadata(entity) : undefined
  checkListing(req.query, { root, publicFields, isShopper: isStorefront(req) })
})
