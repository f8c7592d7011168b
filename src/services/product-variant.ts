import { ProductVariantService as MedusaProductVariantService } from "@medusajs/medusa"
import type { ProductVariant } from "@medusajs/medusa"
import { Lifetime } from "awilix"
import { Raw } from "typeorm"
import { actingStoreId } from "../access/actor"
import { productIsForSale } from "../access/for-sale"
import { scoped } from "../access/scope"
import { alsoMatching } from "./support/selectors"

type ListArguments = Parameters<MedusaProductVariantService["list"]>
type VariantSelector = ListArguments[0] & { for_sale?: boolean }

export default class ProductVariantService extends MedusaProductVariantService {
  static LIFE_TIME = Lifetime.SCOPED

  /** `for_sale` has to be asked for, because carts price their lines through this method too. */
  override list(
    { for_sale, ...selector }: VariantSelector,
    config?: ListArguments[1],
  ): Promise<ProductVariant[]> {
    const where = for_sale ? alsoMatching(selector, "product_id", Raw(productIsForSale)) : selector
    return super.list(where, config)
  }

  override listAndCount(...[selector, config]: ListArguments): Promise<[ProductVariant[], number]> {
    const where = actingStoreId() ? { ...selector, product: scoped({}) } : selector
    return super.listAndCount(where, config)
  }
}
