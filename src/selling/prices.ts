// The rules for which of a variant's prices a shopper gets. Product pages and carts both use them.
import { RATE_UNITS } from "../platform/amounts/allocate"
import { isoTime, many, one } from "../platform/database/json-sql"
import { isRunning, isRunningSql } from "./schedule"

export interface Price {
  id: string
  amount: number
  currency_code: string
  region_id: string | null
  min_quantity: number | null
  max_quantity: number | null
  price_list_id: string | null
  /** Null if the price is in no price list, or if its list has been deleted. */
  price_list: { type: string; includes_tax: boolean } | null
  /** Whether the price's currency or region makes the price include tax. */
  includes_tax: boolean
}

interface Schedule {
  status: string
  starts_at: string | null
  ends_at: string | null
}

/** A price as it is stored, which may not apply at this time or to this shopper. */
export type PriceRow = Price & {
  price_list: Schedule | null
  /** The customer groups that the price's list is limited to. */
  group_ids: string[] | null
}

export interface Audience {
  groupIds: string[]
  /** The current time in ISO 8601, the same format as the price lists' dates. */
  now: string
}

export interface PricingContext {
  regionId?: string
  currencyCode?: string
  quantity?: number
  /**
   * The tax rate as a fraction. Without a rate, a price that includes tax cannot be compared with a
   * price that does not.
   */
  taxRate?: number
}

type Sortable = Pick<Price, "id" | "region_id">

/** Sorts prices so that, of two prices that fit equally well, the one that applies comes first. */
export const byPrecedence = (a: Sortable, b: Sortable): number =>
  Number(a.region_id !== null) - Number(b.region_id !== null) || (a.id < b.id ? -1 : 1)

const PRICE_COLUMNS =
  "price.id, amount, price.currency_code, price.region_id, min_quantity, max_quantity, price_list_id"
const LIST_COLUMNS = `status, type, includes_tax, ${isoTime("starts_at")} AS starts_at, ${isoTime("ends_at")} AS ends_at`

/**
 * Returns the SQL for the `PriceRow`s of the row `variant`, with the given columns of each `price`
 * and its `list`.
 */
export const priceRowsSql = (priceColumns = PRICE_COLUMNS, listColumns = LIST_COLUMNS): string =>
  many(`
    SELECT ${priceColumns},
      CASE WHEN price_list_id IS NOT NULL THEN ${one(`
        SELECT ${listColumns} FROM price_list list
        WHERE list.id = price_list_id AND list.deleted_at IS NULL`)} END AS price_list,
      CASE WHEN price_list_id IS NOT NULL THEN ARRAY(
        SELECT customer_group_id FROM price_list_customer_groups WHERE price_list_id = price.price_list_id) END AS group_ids,
      price.currency_code IN (SELECT code FROM currency WHERE includes_tax)
        OR coalesce(price.region_id IN (SELECT id FROM region WHERE includes_tax AND deleted_at IS NULL), false) AS includes_tax
    FROM product_variant_money_amount link JOIN money_amount price ON price.id = money_amount_id
    WHERE link.variant_id = variant.id AND price.deleted_at IS NULL`)

/**
 * Whether a price applies to a shopper now. A price in a list applies while the list is active and
 * running, to the list's customer groups, or to everyone if the list has no groups.
 */
export function isOffered(
  { price_list_id, price_list: list, group_ids }: PriceRow,
  { groupIds, now }: Audience,
): boolean {
  if (!price_list_id) return true
  if (list?.status !== "active") return false
  return (
    isRunning(list, now) && (!group_ids?.length || group_ids.some((id) => groupIds.includes(id)))
  )
}

/** The SQL for `isOffered`, over the price list in the row `list`. `groupIds` is an SQL array. */
export const listIsOfferedSql = (list: string, groupIds = "'{}'"): string => `
  (${list}.status = 'active' AND ${list}.deleted_at IS NULL AND ${isRunningSql(list)} AND (
    SELECT coalesce(bool_or(customer_group_id = ANY(${groupIds})), true)
    FROM price_list_customer_groups WHERE price_list_id = ${list}.id))`

export const includesTax = (price: Price): boolean =>
  price.price_list?.includes_tax || price.includes_tax

export const rateOf = (rates: { rate?: number | null }[]): number =>
  rates.reduce((sum, { rate }) => sum + (rate ?? 0) / 100, 0)

function isLower(price: Price, than: Price, taxRate?: number): boolean {
  if (includesTax(price) === includesTax(than)) return price.amount < than.amount
  if (taxRate === undefined) return false
  const whole = 100 * RATE_UNITS
  const withTax = (each: Price): number =>
    each.amount * (includesTax(each) ? whole : whole + Math.round(taxRate * whole))
  return withTax(price) < withTax(than)
}

const fitsQuantity = ({ min_quantity: min, max_quantity: max }: Price, wanted?: number): boolean =>
  wanted === undefined ? !min : (min ?? 0) <= wanted && wanted <= (max || Infinity)

/**
 * Keeps the most specific prices of each price list, and of the prices that are in no list. A price
 * for the shopper's region beats a price for the currency, and a price for another region never
 * applies. If no region is given, a price for the currency beats a price for any region.
 */
function mostSpecific<T extends Price>(
  prices: T[],
  { regionId, currencyCode }: PricingContext,
): T[] {
  const distance = ({ region_id, currency_code }: Price): number => {
    if (regionId && region_id) return region_id === regionId ? 0 : Infinity
    return currency_code === currencyCode ? (region_id ? 2 : 1) : Infinity
  }
  const best = new Map<string | null, number>()
  for (const price of prices) {
    const list = price.price_list_id
    best.set(list, Math.min(distance(price), best.get(list) ?? Number.MAX_VALUE))
  }
  return prices.filter((price) => distance(price) === best.get(price.price_list_id))
}

/**
 * Selects two of the prices that apply: the regular price, and the lowest price, which is the one
 * that is charged.
 */
export function selectPrices<T extends Price>(
  offered: T[],
  context: PricingContext,
): { original?: T; lowest?: T } {
  const prices = offered.toSorted(byPrecedence)
  const regular = prices.filter(
    (price) => !price.price_list_id && price.min_quantity === null && price.max_quantity === null,
  )
  const fitting = prices.filter((price) => fitsQuantity(price, context.quantity))
  let lowest: T | undefined
  for (const price of mostSpecific(fitting, context)) {
    if (!lowest || isLower(price, lowest, context.taxRate)) lowest = price
  }
  return { original: mostSpecific(regular, context).at(0), lowest }
}
