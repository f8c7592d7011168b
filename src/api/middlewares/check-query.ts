import { checkListing } from "../support/listing"
import { isStorefront, resolve, routeOf, step } from "../support/request"

export const checkQuery = step((req) => {
  const { entity } = routeOf(req).policy
  const root = entity ? resolve(req, "manager").connection.getMetadata(entity) : undefined
  checkListing(req.query, { root, isShopper: isStorefront(req) })
})
