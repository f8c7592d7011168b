import { PricingService as MedusaPricingService } from "@medusajs/medusa"
import type { PriceSelectionContext, Product } from "@medusajs/medusa"
import { Lifetime } from "awilix"

export default class PricingService extends MedusaPricingService {
  static LIFE_TIME = Lifetime.SCOPED

  /** Given several products at once, Medusa taxes all of them at the last one's rates. */
  override async setProductPrices(
    products: Product[],
    context: PriceSelectionContext = {},
  ): ReturnType<MedusaPricingService["setProductPrices"]> {
    const { region_id } = context
    const ratesDiffer =
      region_id &&
      products.length > 1 &&
      (await this.activeManager_.existsBy("TaxRate", { region_id }))
    if (!ratesDiffer) return super.setProductPrices(products, context)
    return (
      await Promise.all(products.map((each) => super.setProductPrices([each], context)))
    ).flat()
  }
}
