import { Raw } from "typeorm"
import { actingStoreId, asSystem, isVisitor } from "../../access/actor"
import { alsoMatching } from "../../platform/database/selectors"
import { isForSaleSql } from "../../selling/for-sale"

/**
 * Lists only the tags or types that the actor may know of. Staff create a tag or a type just by
 * naming it, even on a draft. So shoppers get the names that a product for sale has, and staff also
 * get the names on their own and on the marketplace's products.
 *
 * `usesSql` is the condition that the row `product` has the tag or the type with a given id.
 */
export function listingKnown<Selector extends object, Result>(
  selector: Selector,
  usesSql: (id: string) => string,
  list: (selector: Selector) => Promise<Result>,
): Promise<Result> {
  const usedBy = (products: string, parameters = {}): Selector =>
    alsoMatching(
      selector,
      "id",
      Raw(
        (id) => `EXISTS (SELECT 1 FROM product WHERE ${usesSql(id)} AND ${products})`,
        parameters,
      ),
    )
  if (isVisitor()) return list(usedBy(isForSaleSql("product")))

  const storeId = actingStoreId()
  // Row-level security confines a list by discount condition to the store's own conditions.
  if (!storeId || Reflect.get(selector, "discount_condition_id")) return list(selector)
  const known = `(${isForSaleSql("product")} OR product.store_id IS NULL OR product.store_id = :storeId)`
  return asSystem("staff share the tags and types of what is for sale", () =>
    list(usedBy(known, { storeId })),
  )
}
