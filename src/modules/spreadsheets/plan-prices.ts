import { decimalsOf } from "../../platform/amounts/currencies"
import { toInstant } from "../../platform/csv/dates"
import type { Named, Reference, Sale, StoredPrice, StoredVariant, VariantChange } from "./catalogue"
import { keyOf, PRICE } from "./columns"
import { t } from "./messages"
import type { Sheet } from "./sheet"
import type { SheetRow } from "./sheet-row"

export interface PriceColumn {
  key: string
  currency_code: string
  region_id: string | null
  symbols: string[]
  /** The regions in which this column's price includes tax only if it is stored as the region's own. */
  inclusive_regions: Named[]
  /** The time zone of the days on which a sale starts and ends. */
  time_zone: string
}

const NAMES = new Intl.DisplayNames("en", { type: "currency" })

/** The ways to write a currency, longest first: for example USD, US$, $US, $ and dollars. */
function symbolsOf({ code, symbol, symbol_native }: Reference["currencies"][number]): string[] {
  const country = code.slice(0, 2)
  const name = NAMES.of(code)?.split(" ").at(-1) ?? code
  const all = [
    code,
    symbol,
    symbol_native,
    country + symbol_native,
    symbol_native + country,
    name,
    `${name}s`,
  ]
  return all.map((each) => each.toLowerCase()).sort((a, b) => b.length - a.length)
}

export function priceColumns(
  sheet: Sheet,
  { currencies, regions, time_zone }: Reference,
): PriceColumn[] {
  const keys = sheet
    .keysLike(/^((sale|crossed) )?price /)
    .map((key) => key.replace(/^(sale|crossed) /, ""))
  return [...new Set(keys)].flatMap((key) => {
    const [, plain, name, ofRegion] = PRICE.exec(key) ?? []
    const currency = currencies.find(({ code }) => code === (plain ?? ofRegion))
    const named = regions.filter(
      (region) =>
        region.currency_code === ofRegion && [keyOf(region.name), keyOf(region.id)].includes(name),
    )
    const inclusive_regions = regions.filter(
      (region) => region.needs_own_price && region.currency_code === currency?.code,
    )
    if (currency && (!name || named.length === 1))
      return {
        key,
        currency_code: currency.code,
        region_id: named[0]?.id ?? null,
        symbols: symbolsOf(currency),
        time_zone,
        inclusive_regions: name ? [] : inclusive_regions,
      }

    const column = sheet.headingOf(key)
    if (!currency || !sheet.isForeign) {
      sheet.findings.fault(
        0,
        t(currency ? "column.noSingleRegion" : "column.noCurrency", { column }),
      )
      return []
    }
    // The region is another shop's. Its price is used for its currency, unless another column has
    // that currency.
    const alike = keys.filter((each) => each.endsWith(`[${ofRegion}]`))
    const isUsed = alike[0] === key && !keys.includes(`price ${ofRegion}`)
    sheet.findings.notice(
      t(isUsed ? "column.unknownRegionUsed" : "column.unknownRegionPassedOver", { column }),
    )
    return isUsed
      ? {
          key,
          currency_code: currency.code,
          region_id: null,
          symbols: symbolsOf(currency),
          time_zone,
          inclusive_regions,
        }
      : []
  })
}

const isSameSale = (a: Sale, b: Sale): boolean =>
  a.amount === b.amount &&
  a.region_id === b.region_id &&
  a.starts_at?.getTime() === b.starts_at?.getTime() &&
  a.ends_at?.getTime() === b.ends_at?.getTime()

type PriceChanges = Pick<VariantChange, "prices" | "sales" | "ended_sales">

const storedPrice = (
  stored: StoredVariant | undefined,
  { region_id, currency_code }: PriceColumn,
): StoredPrice | undefined =>
  stored?.prices.find(
    (price) =>
      price.region_id === region_id && (region_id || price.currency_code === currency_code),
  )

/**
 * What one column of a row changes. If the file has a sale column, a price with a blank sale ends the sale
 * that an earlier import started. `saleRegions` says which of the stored sales the column is about.
 */
function changesBy(
  row: SheetRow,
  column: PriceColumn,
  saleRegions: (string | null)[],
  stored?: StoredVariant,
): PriceChanges {
  const { key, currency_code, region_id, symbols } = column
  const [given, offered, crossed] = ["", "sale ", "crossed "].map((kind) =>
    row.amount(kind + key, decimalsOf(currency_code), { symbols }),
  )
  const before = storedPrice(stored, column)
  const amount =
    given === undefined ? (before ? undefined : offered) : Math.max(given, crossed ?? 0)
  const prices =
    amount !== undefined && amount !== before?.amount
      ? [{ id: before?.id, currency_code, region_id, amount }]
      : []

  const charged = offered || given
  if (charged === undefined || ![`sale ${key}`, `crossed ${key}`].some(row.sheet.has))
    return { prices, sales: [], ended_sales: [] }
  const sale = charged < (amount ?? before?.amount ?? 0) && {
    currency_code,
    region_id,
    amount: charged,
    starts_at:
      row.read("Sale Starts", (value) => toInstant(String(value), column.time_zone)) ?? null,
    ends_at:
      row.read("Sale Ends", (value) => toInstant(String(value), column.time_zone, true)) ?? null,
  }
  if (offered !== undefined && (!offered || !sale)) {
    row.sheet.findings.notice(t("notice.saleNotLower"), t("subject.row", { row: row.number }))
  }
  const running =
    stored?.sales.filter(
      (each) => each.currency_code === currency_code && saleRegions.includes(each.region_id),
    ) ?? []
  const kept = sale && running.find((each) => isSameSale(each, sale))
  return {
    prices,
    sales: sale && !kept ? [sale] : [],
    ended_sales: running.filter((each) => each !== kept).map(({ id }) => id),
  }
}

/**
 * Repeats the change of a currency's price for a region whose prices include tax, so that a shopper there
 * pays the amount in the file. Two prices are left alone: a region's price that differs from the currency's,
 * and a stored price without tax that comes back in an export.
 */
function changesInRegion(
  row: SheetRow,
  column: PriceColumn,
  region: Named,
  change: PriceChanges,
  stored?: StoredVariant,
): PriceChanges | [] {
  const regional = { ...column, region_id: region.id }
  const [general, own] = [storedPrice(stored, column), storedPrice(stored, regional)]
  const keepsMeaning = general && (own ? own.amount !== general.amount : row.cell("Variant Id"))
  if (keepsMeaning || !Object.values(change).some(({ length }) => length)) return []
  row.sheet.findings.notice(t("notice.includesTax", { region: region.name }))
  return changesBy(row, regional, [region.id], stored)
}

/** The prices and sales that a row changes. */
export function changedPrices(
  row: SheetRow,
  columns: PriceColumn[],
  stored?: StoredVariant,
): PriceChanges {
  const direct = columns.map((column) => {
    // Earlier imports stored a region's sale as a sale in its currency.
    const hasGeneral = columns.some(
      (each) => each.currency_code === column.currency_code && !each.region_id,
    )
    return changesBy(
      row,
      column,
      hasGeneral ? [column.region_id] : [column.region_id, null],
      stored,
    )
  })
  const isChangedByOwnColumn = ({ id }: Named): boolean =>
    direct.some(({ prices, sales }) =>
      [...prices, ...sales].some(({ region_id }) => region_id === id),
    )
  const repeated = columns.flatMap((column, index) =>
    column.inclusive_regions
      .filter((region) => !isChangedByOwnColumn(region))
      .flatMap((region) => changesInRegion(row, column, region, direct[index], stored)),
  )
  const all = [...direct, ...repeated]
  return {
    prices: all.flatMap(({ prices }) => prices),
    sales: all.flatMap(({ sales }) => sales),
    ended_sales: [...new Set(all.flatMap(({ ended_sales }) => ended_sales))],
  }
}
