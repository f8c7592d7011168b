import { Raw } from "typeorm"
import { isVisitor } from "../../access/actor"
import { productIsForSaleSql } from "../../selling/for-sale"
import { alsoMatching } from "../../platform/database/selectors"
import { settings } from "../../platform/settings/settings"

/**
 * Narrows a shopper's list of tags or types to the ones that a product for sale uses, if
 * PRODUCT_APPROVAL is on. Staff create a tag or a type just by naming it, even on a draft, so an
 * unused name has not been reviewed. `usagesSql` selects a `product_id` and a `used_id`.
 */
export function onlyApproved<T extends object>(selector: T, usagesSql: string): T {
  if (!isVisitor() || !settings().productApproval) return selector
  const isUsed = (id: string): string =>
    `EXISTS (SELECT 1 FROM (${usagesSql}) used WHERE used_id = ${id} AND ${productIsForSaleSql("used.product_id")})`
  return alsoMatching(selector, "id", Raw(isUsed))
}
