import type { Region, RegionService } from "@medusajs/medusa"
import { formats } from "../platform/language/formats"
import { Uses } from "../platform/uses"
import type StoreService from "./store"
import { BaseService } from "./support/base-service"
import { refusal } from "./support/reference-refusals"

export interface Market {
  name: string
  countries: string[]
  currency_code: string
  /** In percent. */
  tax_rate: number
  includes_tax?: boolean
  payment_providers: string[]
}

const RELATIONS = ["countries", "payment_providers", "fulfillment_providers"]

/** Counts the records whose amounts are in the currency of the market `$1`, unless that currency is `$2`. */
const AMOUNTS_IN_MARKET = `
  SELECT (SELECT count(*)::int FROM gift_card WHERE region_id = $1 AND deleted_at IS NULL) AS gift_cards,
    (SELECT count(*)::int FROM shipping_option WHERE region_id = $1 AND deleted_at IS NULL) AS shipping_options,
    (SELECT count(*)::int FROM money_amount price WHERE region_id = $1 AND deleted_at IS NULL AND EXISTS (
      SELECT 1 FROM product_variant_money_amount JOIN product_variant variant ON variant.id = variant_id
      WHERE money_amount_id = price.id AND variant.deleted_at IS NULL)) AS prices,
    (SELECT count(*)::int FROM discount_regions JOIN discount ON discount.id = discount_id
      JOIN discount_rule rule ON rule.id = rule_id
      WHERE region_id = $1 AND discount.deleted_at IS NULL AND rule.type = 'fixed') AS codes
  FROM region WHERE id = $1 AND currency_code <> $2`

const withoutRepeats = ({ countries, payment_providers }: Partial<Market>): Partial<Market> => ({
  ...(countries && { countries: [...new Set(countries)] }),
  ...(payment_providers && { payment_providers: [...new Set(payment_providers)] }),
})

/** Saves a market, which is a region together with what Medusa needs before the region can sell. */
export default class MarkethallMarketService extends BaseService {
  @Uses() protected readonly regionService!: RegionService
  @Uses() protected readonly storeService!: StoreService

  create(market: Market): Promise<Region> {
    return this.atomicPhase_(async () => {
      await this.prepare(market)
      const fulfillment_providers = await this.installed("fulfillment_provider")
      const { id } = await this.regionService.create({
        ...market,
        ...withoutRepeats(market),
        fulfillment_providers,
      })
      return this.retrieve(id)
    })
  }

  update(id: string, changes: Partial<Market>): Promise<Region> {
    return this.atomicPhase_(async () => {
      const canShip = (await this.retrieve(id)).fulfillment_providers.length > 0
      await this.prepare(changes, id)
      if (changes.currency_code) await this.assertNoAmountsChange(id, changes.currency_code)
      await this.regionService.update(id, {
        ...changes,
        ...withoutRepeats(changes),
        ...(!canShip && { fulfillment_providers: await this.installed("fulfillment_provider") }),
      })
      return this.retrieve(id)
    })
  }

  private retrieve(id: string): Promise<Region> {
    return this.regionService.retrieve(id, { relations: RELATIONS })
  }

  /** Checks a market's choices, and gives the stores its currency. The lock keeps two markets from taking one country or name. */
  private async prepare(market: Partial<Market>, id?: string): Promise<void> {
    await this.activeManager_.query("SELECT pg_advisory_xact_lock(hashtext('markets'))")
    const installed = await this.installed("payment_provider")
    const provider = market.payment_providers?.find((each) => !installed.includes(each))
    if (provider !== undefined) throw refusal("market_payment_provider_unknown", { provider })
    if (market.name) await this.assertNameFree(market.name, id)
    if (market.countries) await this.assertCountriesFree(market.countries, id)
    if (market.currency_code) await this.offerCurrency(market.currency_code)
  }

  /** Amounts are stored in minor units, so in another currency $10.00 would become ¥1,000. */
  private async assertNoAmountsChange(id: string, code: string): Promise<void> {
    const [counts] = await this.activeManager_.query(AMOUNTS_IN_MARKET, [id, code])
    if (counts && Object.values(counts).some(Boolean))
      throw refusal("market_currency_in_use", counts)
  }

  /** A market may keep a name that it already shares, because Medusa's routes for regions allow that. */
  private async assertNameFree(name: string, id?: string): Promise<void> {
    const namesakes: { id: string; name: string }[] = await this.activeManager_.query(
      "SELECT id, name FROM region WHERE lower(trim(name)) = lower($1) AND deleted_at IS NULL",
      [name.trim()],
    )
    if (namesakes.length && !namesakes.some((market) => market.id === id))
      throw refusal("market_name_taken", { market: namesakes[0].name })
  }

  private async assertCountriesFree(codes: string[], id?: string): Promise<void> {
    const countries: { iso_2: string; region_id: string | null; market: string }[] =
      await this.activeManager_.query(
        `SELECT iso_2, region_id, region.name AS market FROM country LEFT JOIN region ON region.id = region_id
       WHERE iso_2 = ANY($1)`,
        [codes],
      )
    const code = codes.find((each) => !countries.some(({ iso_2 }) => iso_2 === each))
    if (code !== undefined) throw refusal("market_country_unknown", { code })
    const taken = countries.find(({ region_id }) => region_id && region_id !== id)
    if (taken)
      throw refusal("market_country_taken", {
        country: formats.countryName(taken.iso_2),
        market: taken.market,
      })
  }

  private async offerCurrency(code: string): Promise<void> {
    if (!(await this.activeManager_.existsBy("Currency", { code })))
      throw refusal("market_currency_unknown", { code })
    const { currencies } = await this.storeService.retrieve({ relations: ["currencies"] })
    if (!currencies.some((currency) => currency.code === code))
      await this.storeService.addCurrency(code)
  }

  private async installed(table: "fulfillment_provider" | "payment_provider"): Promise<string[]> {
    const rows: { id: string }[] = await this.activeManager_.query(
      `SELECT id FROM ${table} WHERE is_installed`,
    )
    return rows.map(({ id }) => id)
  }
}
