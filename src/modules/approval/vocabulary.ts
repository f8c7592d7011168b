import { Raw } from "typeorm"
import { isVisitor } from "../../access/actor"
import { productIsForSaleSql } from "../../selling/for-sale"
import { alsoMatching } from "../../platform/database/selectors"
import { settings } from "../../platform/settings/settings"

/**
 * Staff add a tag or a type by naming it, on a draft too. So with PRODUCT_APPROVAL, shoppers list only
 * those that a product for sale has. `uses` selects the `product_id` and `used_id` of each use.
 */
export function onlyApproved<T extends object>(selector: T, uses: string): T {
  if (!isVisitor() || !settings().productApproval) return selector
  const isUsed = (id: string): string =>
    `EXISTS (SELECT 1 FROM (${uses}) used WHERE used_id = ${id} AND ${productIsForSaleSql("used.product_id")})`
  return alsoMatching(selector, "id", Raw(isUsed))
}
