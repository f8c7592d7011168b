import { TaxProviderService as MedusaTaxProviderService } from "@medusajs/medusa"
import type { TaxServiceRate } from "@medusajs/medusa/dist/types/tax-service"
import { Lifetime } from "awilix"

type RatesArguments = Parameters<MedusaTaxProviderService["getRegionRatesForProduct"]>

export default class TaxProviderService extends MedusaTaxProviderService {
  static LIFE_TIME = Lifetime.SCOPED

  /** Medusa asks twice for each product, also where the region has no rate but its default. */
  override async getRegionRatesForProduct(
    ...[productIds, region]: RatesArguments
  ): Promise<Map<string, TaxServiceRate[]>> {
    if (await this.hasSpecialRates(region))
      return super.getRegionRatesForProduct(productIds, region)
    const rate = { rate: region.tax_rate, name: "default", code: "default" }
    return new Map([productIds].flat().map((id) => [id, [{ ...rate }]]))
  }

  /** A cart's region comes with its rates. */
  private async hasSpecialRates(region: {
    id: string
    tax_rates?: unknown[] | null
  }): Promise<boolean> {
    if (region.tax_rates) return region.tax_rates.length > 0
    return this.activeManager_.existsBy("TaxRate", { region_id: region.id })
  }
}
