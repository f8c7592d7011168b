import {
  PricingService as MedusaPricingService,
  type PriceSelectionContext,
  type Product,
} from "@medusajs/medusa"
import { Lifetime } from "awilix"
import { byPrecedence } from "../platform/amounts/prices"
import { showOwnPrices } from "./support/variants"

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

  /** Medusa would load the variants' prices again, only to leave out those of price lists. */
  override async setAdminProductPricing(
    products: Product[],
  ): ReturnType<MedusaPricingService["setAdminProductPricing"]> {
    const variants = products.flatMap((product) => product.variants)
    const isWhole = (price: object): boolean => "deleted_at" in price
    if (!variants.every((variant) => variant?.prices?.every(isWhole))) {
      return super.setAdminProductPricing(products)
    }
    variants.forEach(showOwnPrices)
    return products
  }
}
