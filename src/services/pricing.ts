import {
  PricingService as MedusaPricingService,
  type PriceSelectionContext,
  type Product,
} from "@medusajs/medusa"
import type {
  PricedShippingOption,
  ProductVariantPricing,
  TaxedPricing,
} from "@medusajs/medusa/dist/types/pricing"
import type { TaxServiceRate } from "@medusajs/medusa/dist/types/tax-service"
import { Lifetime } from "awilix"
import { byPrecedence } from "../selling/prices"
import { type Amounts, taxOfPrice } from "../selling/tax"
import { showOwnPrices } from "./support/variants"

export default class PricingService extends MedusaPricingService {
  static LIFE_TIME = Lifetime.SCOPED

  /**
   * Given several products, Medusa loads the prices of each in turn, and taxes them all at the last
   * product's rates. So where tax rates can differ, Medusa is given one product at a time.
   * Otherwise, it is given all variants as one product.
   */
  override async setProductPrices(
    products: Product[],
    context: PriceSelectionContext = {},
  ): ReturnType<MedusaPricingService["setProductPrices"]> {
    const variants = products.flatMap((product) => product.variants)
    // A variant without a matching price keeps the prices that it was loaded with, which are in no
    // fixed order.
    for (const { prices } of variants) prices?.sort(byPrecedence)
    if (products.length < 2) return super.setProductPrices(products, context)
    const { region_id } = context
    const ratesDiffer = region_id && (await this.activeManager_.existsBy("TaxRate", { region_id }))
    const together = { ...products[0], variants }
    const batches = ratesDiffer ? products : [together as Product]
    await Promise.all(batches.map((batch) => super.setProductPrices([batch], context)))
    return products
  }

  /** Medusa's floating-point arithmetic can show a cent less than the cart charges. */
  override calculateTaxes(prices: ProductVariantPricing, rates: TaxServiceRate[]): TaxedPricing {
    const taxed = (amount: number | null, includesTax?: boolean | null): Amounts | null =>
      amount === null ? null : taxOfPrice(Math.round(amount), Boolean(includesTax), rates)
    const original = taxed(prices.original_price, prices.original_price_includes_tax)
    const calculated = taxed(prices.calculated_price, prices.calculated_price_includes_tax)
    return {
      original_tax: original?.tax ?? null,
      calculated_tax: calculated?.tax ?? null,
      original_price_incl_tax: original?.total ?? null,
      calculated_price_incl_tax: calculated?.total ?? null,
      tax_rates: rates,
    }
  }

  override async getShippingOptionPricing(
    ...request: Parameters<MedusaPricingService["getShippingOptionPricing"]>
  ): Promise<PricedShippingOption> {
    const option = await super.getShippingOptionPricing(...request)
    const { amount, includes_tax, tax_rates } = option
    const { tax, total } = taxOfPrice(
      Math.round(amount ?? 0),
      Boolean(includes_tax),
      tax_rates ?? [],
    )
    return { ...option, tax_amount: tax, price_incl_tax: total }
  }

  /** Medusa would load the variants' prices again, only to leave out the prices in price lists. */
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
