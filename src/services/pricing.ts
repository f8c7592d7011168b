import { PricingService as MedusaPricingService } from "@medusajs/medusa"
import type { PriceSelectionContext, Product } from "@medusajs/medusa"
import { Lifetime } from "awilix"
import { byPrecedence } from "../storefront/pricing"

export default class PricingService extends MedusaPricingService {
  static LIFE_TIME = Lifetime.SCOPED

  /**
   * Given several products, Medusa loads prices for each in turn, and taxes all of them at the last
   * one's rates. So it is given one at a time where rates can differ, and else all variants as one.
   */
  override async setProductPrices(
    products: Product[],
    context: PriceSelectionContext = {},
  ): ReturnType<MedusaPricingService["setProductPrices"]> {
    const variants = products.flatMap((product) => product.variants)
    // A variant with no price that fits keeps those that it was loaded with, in any order.
    for (const { prices } of variants) prices?.sort(byPrecedence)
    if (products.length < 2) return super.setProductPrices(products, context)
    const { region_id } = context
    const ratesDiffer = region_id && (await this.activeManager_.existsBy("TaxRate", { region_id }))
    const together = { ...products[0], variants }
    const batches = ratesDiffer ? products : [together as Product]
    await Promise.all(batches.map((batch) => super.setProductPrices([batch], context)))
    return products
  }
}
