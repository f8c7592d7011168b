import type { MoneyAmount, PriceSelectionContext, PriceSelectionResult } from "@medusajs/medusa"
import { PriceType } from "@medusajs/medusa/dist/interfaces/price-selection-strategy"
import MedusaPriceSelectionStrategy from "@medusajs/medusa/dist/strategies/price-selection"
import { includesTax, type Price, rateOf, selectPrices } from "../../../selling/prices"
import { Uses } from "../../../platform/uses"
import type MoneyAmountRepository from "../../../repositories/money-amount"

const asPrice = (row: MoneyAmount): Price & Pick<MoneyAmount, "price_list"> => ({
  ...row,
  includes_tax: Boolean(row.currency?.includes_tax || row.region?.includes_tax),
})

/**
 * Medusa's would charge another region's price in the same currency. It also keeps its answers for
 * a while, whatever is changed meanwhile and whoever asked.
 */
export default class PriceSelectionStrategy extends MedusaPriceSelectionStrategy {
  @Uses() protected readonly moneyAmountRepository!: typeof MoneyAmountRepository

  /** There is nothing kept to forget. */
  override async onVariantsPricesUpdate(): Promise<void> {}

  override async calculateVariantPrice(
    wanted: { variantId: string; quantity?: number }[],
    context: PriceSelectionContext,
  ): Promise<Map<string, PriceSelectionResult>> {
    const { region_id: regionId, currency_code: currencyCode, tax_rates } = context
    const quantities = new Map(wanted.map(({ variantId, quantity }) => [variantId, quantity]))
    const [byVariant] = await this.moneyAmountRepository.findManyForVariantsInRegion(
      [...quantities.keys()],
      regionId,
      currencyCode,
      context.customer_id,
      context.include_discount_prices,
      true,
    )

    const results = new Map<string, PriceSelectionResult>()
    for (const [id, prices] of Object.entries(byVariant)) {
      const { original, lowest } = selectPrices(prices.map(asPrice), {
        regionId,
        currencyCode,
        quantity: quantities.get(id),
        taxRate: tax_rates && rateOf(tax_rates),
      })
      for (const price of prices) Object.assign(price, { currency: undefined, region: undefined })
      results.set(id, {
        prices,
        originalPrice: original?.amount ?? null,
        originalPriceIncludesTax: original ? includesTax(original) : null,
        calculatedPrice: lowest?.amount ?? null,
        calculatedPriceIncludesTax: lowest ? includesTax(lowest) : null,
        calculatedPriceType: lowest && (lowest.price_list?.type ?? PriceType.DEFAULT),
      })
    }
    return results
  }
}
