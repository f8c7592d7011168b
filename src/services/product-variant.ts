import {
  ProductVariantService as MedusaProductVariantService,
  type Product,
  type ProductVariant,
} from "@medusajs/medusa"
import type {
  CreateProductVariantInput as NewVariant,
  UpdateProductVariantData,
} from "@medusajs/medusa/dist/types/product-variant"
import { Lifetime } from "awilix"
import { Raw } from "typeorm"
import { actingStoreId } from "../access/actor"
import { productIsForSaleSql } from "../selling/for-sale"
import { scoped } from "../access/scope"
import { alsoMatching, idOf } from "../platform/database/selectors"
import { savingProducts } from "./support/saving"

type ListArguments = Parameters<MedusaProductVariantService["list"]>
type VariantSelector = ListArguments[0] & { for_sale?: boolean }

export default class ProductVariantService extends MedusaProductVariantService {
  static LIFE_TIME = Lifetime.SCOPED

  /** The `for_sale` filter is opt-in, because carts also price their lines through this method. */
  override list(
    { for_sale, ...selector }: VariantSelector,
    config?: ListArguments[1],
  ): Promise<ProductVariant[]> {
    const where = for_sale
      ? alsoMatching(selector, "product_id", Raw(productIsForSaleSql))
      : selector
    return super.list(where, config)
  }

  override listAndCount(...[selector, config]: ListArguments): Promise<[ProductVariant[], number]> {
    const where = actingStoreId() ? { ...selector, product: scoped({}) } : selector
    return super.listAndCount(where, config)
  }

  override create<Input extends NewVariant | NewVariant[], Output>(
    product: string | Product,
    variants: NewVariant | NewVariant[],
  ): Promise<Output> {
    return this.saving([idOf(product)], () => super.create<Input, Output>(product, variants))
  }

  protected override updateBatch(changes: UpdateProductVariantData[]): Promise<ProductVariant[]> {
    const productIds = changes.map(({ variant }) => variant.product_id)
    return this.saving(productIds, () => super.updateBatch(changes))
  }

  private saving<T>(productIds: string[], work: () => Promise<T>): Promise<T> {
    return this.atomicPhase_(() => savingProducts(this, productIds, work))
  }
}
