import { checkListing } from "../support/listing"
import { isStorefront, routeOf, step, managerOf } from "../support/request"

export const checkQuery = step((req) => {
  const { entity, ignoresListing, publicFields } = routeOf(req).policy
  if (ignoresListing) return
  const root = entity ? managerOf(req).connection.getMetadata(entity) : undefined
  checkListing(req.query, { root, publicFields, isShopper: isStorefront(req) })
})
