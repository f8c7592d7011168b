import { decimalsOf } from "../../platform/amounts/currencies"
import { toInstant } from "../../platform/csv/dates"
import type { Reference, Sale, StoredVariant, VariantChange } from "./catalogue"
import { keyOf, PRICE } from "./columns"
import { t } from "./messages"
import type { Sheet } from "./sheet"
import type { SheetRow } from "./sheet-row"

export interface PriceColumn {
  key: string
  currency_code: string
  region_id: string | null
  symbols: string[]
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

export function priceColumns(sheet: Sheet, { currencies, regions }: Reference): PriceColumn[] {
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
    if (currency && (!name || named.length === 1))
      return {
        key,
        currency_code: currency.code,
        region_id: named[0]?.id ?? null,
        symbols: symbolsOf(currency),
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
      ? { key, currency_code: currency.code, region_id: null, symbols: symbolsOf(currency) }
      : []
  })
}

const isSameSale = (a: Sale, b: Sale): boolean =>
  a.amount === b.amount &&
  a.starts_at?.getTime() === b.starts_at?.getTime() &&
  a.ends_at?.getTime() === b.ends_at?.getTime()

/**
 * The prices and sales that a row changes. If the file has a sale column, a price with a blank sale
 * ends the sale that an earlier import started.
 */
export function changedPrices(
  row: SheetRow,
  columns: PriceColumn[],
  stored?: StoredVariant,
): Pick<VariantChange, "prices" | "sales" | "ended_sales"> {
  const changes: ReturnType<typeof changedPrices> = { prices: [], sales: [], ended_sales: [] }
  for (const { key, currency_code, region_id, symbols } of columns) {
    const [given, offered, crossed] = ["", "sale ", "crossed "].map((kind) =>
      row.amount(kind + key, decimalsOf(currency_code), { symbols }),
    )
    const before = stored?.prices.find(
      (price) =>
        price.region_id === region_id && (region_id || price.currency_code === currency_code),
    )
    const amount =
      given === undefined ? (before ? undefined : offered) : Math.max(given, crossed ?? 0)
    if (amount !== undefined && amount !== before?.amount)
      changes.prices.push({ id: before?.id, currency_code, region_id, amount })

    const charged = offered || given
    if (charged === undefined || ![`sale ${key}`, `crossed ${key}`].some(row.sheet.has)) continue
    const sale = charged < (amount ?? before?.amount ?? 0) && {
      currency_code,
      amount: charged,
      starts_at: row.read("Sale Starts", (value) => toInstant(String(value))) ?? null,
      ends_at: row.read("Sale Ends", (value) => toInstant(String(value), true)) ?? null,
    }
    if (offered !== undefined && (!offered || !sale)) {
      row.sheet.findings.notice(t("notice.saleNotLower"), t("subject.row", { row: row.number }))
    }
    const running = stored?.sales.filter((each) => each.currency_code === currency_code) ?? []
    const kept = sale && running.find((each) => isSameSale(each, sale))
    if (sale && !kept) changes.sales.push(sale)
    changes.ended_sales.push(...running.filter((each) => each !== kept).map(({ id }) => id))
  }
  return changes
}
