import { checkListing } from "../support/listing"
import { isStorefront, routeOf, step, managerOf } from "../support/request"

export const checkQuery = step((req) => {
  const { entity, ignoresListing, isForeign, publicFields } = routeOf(req).policy
  if (ignoresListing || (isForeign && !entity)) return
  const root = entity ? managerOf(req).connection.getMetadata(entity) : undefined
  checkListing(req.query, { root, publicFields, isShopper: isStorefront(req) })
})
