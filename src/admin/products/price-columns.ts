import { percentOf, sumOf } from "../../platform/amounts/allocate"
import { toDecimal } from "../../platform/amounts/currencies"
import type { Market, OfferPrice, PriceChange, ProductOffer } from "../../types/offers"
import { formatMoney, toMinorUnits } from "../shared/format"
import { t } from "./messages"

/** One price that a vendor types, with the markets in which shoppers pay it. */
export interface PriceColumn {
  key: string
  code: string
  markets: Market[]
  includesTax: boolean
  /** Whether the price is stored for each market, and not for the currency. */
  isByMarket: boolean
  /** Set if the currency has no column, so that this column stands in for the currency's stored price. */
  standsIn: boolean
}

export type TaxRates = ProductOffer["tax_rates"]

export const isForOneUnit = ({ min_quantity }: OfferPrice): boolean => (min_quantity ?? 0) <= 1

const amountFor = (prices: OfferPrice[], regionOrCurrency: string): number | undefined =>
  prices.find(
    (price) => isForOneUnit(price) && (price.region_id ?? price.currency_code) === regionOrCurrency,
  )?.amount

export const withTax = (amount: number, market: Market, rates: TaxRates): number =>
  amount + sumOf(rates[market.id] ?? [market.tax_rate], (rate) => percentOf(amount, rate))

/** A price for a currency is before tax even in a market whose prices include tax. Only the market's own price includes it. */
const needsOwnPrice = (market: Market): boolean =>
  market.includes_tax && !market.currency_includes_tax

/** The amount that a column shows. A stored price before tax is shown as what the shopper pays for it. */
export function amountIn(
  prices: OfferPrice[],
  column: PriceColumn,
  rates: TaxRates,
): number | undefined {
  const general = amountFor(prices, column.code)
  if (!column.isByMarket) return general
  const [market] = column.markets
  const converted =
    column.standsIn && general !== undefined ? withTax(general, market, rates) : undefined
  return amountFor(prices, market.id) ?? converted
}

export const amountText = (amount: number | undefined, { code }: PriceColumn): string =>
  amount === undefined ? "" : toDecimal(amount, code)

/** The columns for a product whose variants have these prices. Markets that have the same prices share a column. */
export function columnsFor(
  markets: Market[],
  ownCodes: string[],
  priceSets: OfferPrice[][],
  rates: TaxRates,
): PriceColumn[] {
  const prices = priceSets.flat()
  const sold = markets.map(({ currency_code }) => currency_code)
  const stored = prices.flatMap(({ region_id, currency_code }) => (region_id ? [] : currency_code))
  const codes = new Set([
    ...ownCodes.filter((code) => !sold.length || sold.includes(code)),
    ...sold,
    ...stored,
  ])
  return [...codes].flatMap((code) => {
    const all = markets.filter(({ currency_code }) => currency_code === code)
    const standsIn = all.length > 0 && all.every(needsOwnPrice)
    const separate = all.filter(
      (market) => needsOwnPrice(market) || prices.some(({ region_id }) => region_id === market.id),
    )
    const byMarket = new Map<string, PriceColumn>()
    for (const market of separate) {
      const includesTax = market.includes_tax || market.currency_includes_tax
      const column = {
        key: market.id,
        code,
        markets: [market],
        includesTax,
        isByMarket: true,
        standsIn,
      }
      const contents = JSON.stringify([
        includesTax,
        priceSets.map((set) => amountIn(set, column, rates)),
      ])
      if (byMarket.has(contents)) byMarket.get(contents)?.markets.push(market)
      else byMarket.set(contents, column)
    }
    const general = {
      key: code,
      code,
      markets: all.filter((market) => !separate.includes(market)),
      includesTax: all.some(({ currency_includes_tax }) => currency_includes_tax),
      isByMarket: false,
      standsIn: false,
    }
    return [...(standsIn ? [] : [general]), ...byMarket.values()]
  })
}

/** What to store for the text that was typed in a column. An empty text removes the price. */
export function changesOf(column: PriceColumn, text: string): PriceChange[] {
  const amount = text ? toMinorUnits(text, column.code) : null
  const general = { currency_code: column.code, amount }
  if (!column.isByMarket) return [general]
  const own = column.markets.map(({ id }) => ({ region_id: id, amount }))
  return column.standsIn && amount === null ? [...own, general] : own
}

export const marketNames = ([{ name }, ...others]: Market[]): string =>
  t("prices.markets", { name, others: others.length })

/** "Price (EUR)", or "Price in Germany (EUR)" where the currency has several columns. */
export function columnName(column: PriceColumn, columns: PriceColumn[]): string {
  const currency = column.code.toUpperCase()
  const isNamed = column.isByMarket && columns.filter(({ code }) => code === column.code).length > 1
  return isNamed
    ? t("prices.inMarkets", { markets: marketNames(column.markets), currency })
    : t("prices.inCurrency", { currency })
}

/** "$11.00", or "$11.00 to $12.00". */
export function rangeText(amounts: number[], code: string): string {
  const [low, high] = [Math.min(...amounts), Math.max(...amounts)].map((amount) =>
    formatMoney(amount, code),
  )
  return low === high ? low : t("prices.range", { low, high })
}

/** Says what a shopper pays for a typed price. */
export function paidText(column: PriceColumn, text: string, rates: TaxRates): string {
  const amount = toMinorUnits(text, column.code)
  if (!Number.isSafeInteger(amount) || amount < 0 || !column.markets.length) return ""
  const totals = column.markets.map((market) =>
    column.includesTax ? amount : withTax(amount, market, rates),
  )
  const isTaxAdded = totals.some((total) => total !== amount)
  const price = rangeText(totals, column.code)
  return t(
    column.includesTax
      ? "prices.paid.included"
      : isTaxAdded
        ? "prices.paid.added"
        : "prices.paid.untaxed",
    { price },
  )
}
