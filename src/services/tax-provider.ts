import {
  TaxProviderService as MedusaTaxProviderService,
  type TaxRateService,
} from "@medusajs/medusa"
import type { TaxServiceRate } from "@medusajs/medusa/dist/types/tax-service"
import { Lifetime } from "awilix"
import { Uses } from "../platform/uses"

type RatesArguments = Parameters<MedusaTaxProviderService["getRegionRatesForProduct"]>

const defaultRateOf = ({ tax_rate }: RatesArguments[1]): TaxServiceRate => ({
  rate: tax_rate,
  name: "default",
  code: "default",
})

export default class TaxProviderService extends MedusaTaxProviderService {
  static LIFE_TIME = Lifetime.SCOPED
  @Uses() protected readonly taxRateService!: TaxRateService

  /** Medusa runs two queries for each product, even if the region has only its default rate. */
  override async getRegionRatesForProduct(
    ...[productIds, region]: RatesArguments
  ): Promise<Map<string, TaxServiceRate[]>> {
    if (await this.hasSpecialRates(region))
      return super.getRegionRatesForProduct(productIds, region)
    return new Map([productIds].flat().map((id) => [id, [defaultRateOf(region)]]))
  }

  /**
   * Medusa runs a query for each shipping method, and would also apply the rates of other regions.
   */
  override async getRegionRatesForShipping(
    optionId: string,
    region: RatesArguments[1],
  ): Promise<TaxServiceRate[]> {
    const special = (await this.hasSpecialRates(region))
      ? await this.taxRateService.listByShippingOption(optionId)
      : []
    const own = special.filter(({ region_id }) => region_id === region.id)
    return own.length
      ? own.map(({ rate, name, code }) => ({ rate, name, code }))
      : [defaultRateOf(region)]
  }

  /**
   * Whether a region has tax rates besides its default. A cart's region is loaded with its rates,
   * and needs no query.
   */
  private async hasSpecialRates(region: {
    id: string
    tax_rates?: unknown[] | null
  }): Promise<boolean> {
    if (region.tax_rates) return region.tax_rates.length > 0
    const anyRate = "SELECT 1 FROM tax_rate WHERE region_id = $1 LIMIT 1"
    return (await this.activeManager_.query(anyRate, [region.id])).length > 0
  }
}
