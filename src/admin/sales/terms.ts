import { isPlainSale, type Market, type OfferPrice, type Sale } from "../../types/offers"
import { formatDate, formatDecimal, formatMoney } from "../shared/format"
import { t } from "./messages"

/** A list ends just before `ends_at`, so one that ends at midnight has the day before as its last. */
export const lastMomentOf = (endsAt: string): Date => new Date(Date.parse(endsAt) - 1)

export function stateOf({ status, starts_at, ends_at }: Sale): string {
  if (status !== "active") return "draft"
  if (ends_at && Date.parse(ends_at) <= Date.now()) return "expired"
  return starts_at && Date.parse(starts_at) > Date.now() ? "scheduled" : "active"
}

export function datesText({ starts_at, ends_at }: Sale): string {
  const [first, last] = [
    starts_at && formatDate(starts_at),
    ends_at && formatDate(lastMomentOf(ends_at)),
  ]
  if (first && last) return t("pricing.dates.between", { first, last })
  if (first) return t("pricing.dates.from", { first })
  return last ? t("pricing.dates.until", { last }) : t("pricing.dates.always")
}

export function offerText(sale: Sale): string {
  if (!isPlainSale(sale)) return t("pricing.offer.special")
  return sale.percentage
    ? t("pricing.offer.percentage", { percentage: formatDecimal(sale.percentage) })
    : t("pricing.offer.prices")
}

/** What sets a list apart from a plain sale. */
export const specialTerms = (sale: Sale): string[] =>
  [
    sale.type !== "sale" && t("pricing.terms.override"),
    sale.customer_group_count > 0 && t("pricing.terms.groups"),
    sale.has_quantity_prices && t("pricing.terms.quantities"),
    sale.includes_tax && t("pricing.terms.includesTax"),
  ].flatMap((term) => term || [])

export function listPriceText(
  { amount, currency_code, region_id, min_quantity, max_quantity }: OfferPrice,
  markets: Market[],
): string {
  const [money, market] = [
    formatMoney(amount, currency_code),
    markets.find(({ id }) => id === region_id)?.name,
  ]
  const price = market ? t("pricing.price.inMarket", { price: money, market }) : money
  if (max_quantity)
    return t("pricing.price.quantityRange", { price, min: min_quantity || 1, max: max_quantity })
  return min_quantity && min_quantity > 1
    ? t("pricing.price.quantityFrom", { price, min: min_quantity })
    : price
}
