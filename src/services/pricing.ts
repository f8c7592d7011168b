import {
  PricingService as MedusaPricingService,
  type PriceSelectionContext,
  type Product,
} from "@medusajs/medusa"
import { Lifetime } from "awilix"
import { byPrecedence } from "../platform/amounts/prices"

/** What Medusa's pricing gives a variant when it is asked for no region or currency. */
const NO_PRICE_SELECTED = {
  original_price: null,
  calculated_price: null,
  original_price_includes_tax: null,
  calculated_price_includes_tax: null,
  original_price_incl_tax: null,
  calculated_price_incl_tax: null,
  original_tax: null,
  calculated_tax: null,
  tax_rates: null,
}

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
    for (const variant of variants) {
      const prices = variant.prices.sort(byPrecedence).filter(({ price_list_id }) => !price_list_id)
      for (const price of prices) Object.assign(price, { price_list: null, variant_id: variant.id })
      if (prices.length) Object.assign(variant, NO_PRICE_SELECTED, { prices })
    }
    return products
  }
}
