import {
  ProductCategoryService as MedusaProductCategoryService,
  type ProductCategory,
} from "@medusajs/medusa"
import type { UpdateProductCategoryInput } from "@medusajs/medusa/dist/types/product-category"
import { Lifetime } from "awilix"
import { refusal } from "./support/reference-refusals"

/** Selects a row if the category `$2` is the category `$1` or one of its ancestors. */
const IS_AT_OR_ABOVE_SQL = `
  WITH RECURSIVE above AS (
    SELECT $1::varchar AS id
    UNION SELECT parent_category_id FROM product_category JOIN above USING (id))
  SELECT 1 FROM above WHERE id = $2`

export default class ProductCategoryService extends MedusaProductCategoryService {
  static LIFE_TIME = Lifetime.SCOPED

  /** Medusa would accept a move that makes a cycle, and the categories in the cycle would leave the tree. */
  override update(id: string, input: UpdateProductCategoryInput): Promise<ProductCategory> {
    return this.atomicPhase_(async (manager) => {
      await manager.query("SELECT pg_advisory_xact_lock(hashtext('category tree'))")
      const parentId = input.parent_category_id
      if (parentId && (await manager.query(IS_AT_OR_ABOVE_SQL, [parentId, id])).length) {
        throw refusal("category_below_itself")
      }
      return super.update(id, input)
    })
  }
}
