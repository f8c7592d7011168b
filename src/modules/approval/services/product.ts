import type { Product } from "@medusajs/medusa"
import type { UpdateProductInput } from "@medusajs/medusa/dist/types/product"
import { Raw } from "typeorm"
import { actingStoreId } from "../../../access/actor"
import { storeIsReviewedSql } from "../../../access/review"
import CoreProductService from "../../../services/product"
import { refusal } from "../refusals"

type ListArguments = Parameters<CoreProductService["listAndCount"]>

export default class ProductService extends CoreProductService {
  /** A super-admin's list of all proposed products is the approval queue. */
  override listAndCount(...[selector, config]: ListArguments): Promise<[Product[], number]> {
    const { status, store_id, id } = Object(selector)
    const isQueue = String(status) === "proposed" && !store_id && !id && !actingStoreId()
    const where = isQueue ? { ...selector, store_id: Raw(storeIsReviewedSql) } : selector
    return super.listAndCount(where, config)
  }

  /** With a `version`, refuses if staff have changed the product since that version. */
  override update(
    id: string,
    { version, ...update }: UpdateProductInput & { version?: number },
  ): Promise<Product> {
    if (version === undefined) return super.update(id, update)
    return this.atomicPhase_(async (manager) => {
      const [current] = await manager.query(
        "SELECT version FROM product WHERE id = $1 FOR NO KEY UPDATE",
        [id],
      )
      if (current && current.version !== version) throw refusal("product_version_stale")
      return super.update(id, update)
    })
  }
}
