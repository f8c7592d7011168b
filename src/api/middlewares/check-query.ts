import { checkListing } from "../support/listing"
import { isStorefront, resolve, routeOf, step } from "../support/request"

export const checkQuery = step((req) => {
  const { entity, ignoresListing } = routeOf(req).policy
  if (ignoresListing) return
  const root = entity ? resolve(req, "manager").connection.getMetadata(entity) : undefined
  checkListing(req.query, { root, isShopper: isStorefront(req) })
})
