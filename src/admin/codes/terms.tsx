import { StatusBadge } from "@medusajs/ui"
import type { ReactElement } from "react"
import { formats } from "../../platform/language/formats"
import type { Code, CodeState, CodeSummary } from "../../types/codes"
import { lastMomentOf } from "../sales/terms"
import { formatAlternatives, formatDate, formatMoney } from "../shared/format"
import { t } from "./messages"

/** A code's amounts are the same number of minor units in each of its currencies. */
export const amountsText = (amount: number, currencies: string[]): string =>
  formatAlternatives(currencies.map((currency) => formatMoney(amount, currency))) ||
  formats.number(amount)

function uncappedOffer({ type, value, allocation, currency_codes }: CodeSummary): string {
  if (type === "free_shipping") return t("codes.offer.freeShipping")
  if (type === "percentage") return t("codes.offer.percentage", { percentage: value })
  return t(`codes.offer.${allocation}`, { amount: amountsText(value, currency_codes) })
}

export function offerText(code: CodeSummary): string {
  const offer = uncappedOffer(code)
  if (code.max_amount === null) return offer
  return t("codes.offer.capped", {
    offer,
    amount: amountsText(code.max_amount, code.currency_codes),
  })
}

export function datesText({ starts_at, ends_at }: CodeSummary): string {
  const first = formatDate(starts_at)
  return ends_at
    ? t("codes.dates.between", { first, last: formatDate(lastMomentOf(ends_at)) })
    : t("codes.dates.from", { first })
}

export const usesText = ({ usage_count, usage_limit }: CodeSummary): string =>
  usage_limit
    ? t("codes.uses.ofLimit", { used: usage_count, limit: usage_limit })
    : formats.number(usage_count)

/** Writes an ISO 8601 duration in words: "P1DT2H" is "1 day and 2 hours". Returns "" for no length. */
function durationText(duration: string): string {
  const [date, time = ""] = duration.replaceAll(",", ".").split("T")
  const partsOf = (text: string, prefix: string): string[] =>
    Array.from(text.matchAll(/([\d.]+)([A-Z])/g))
      .filter(([, count]) => Number(count) > 0)
      .map(([, count, unit]) => t("codes.duration", { count: Number(count), unit: prefix + unit }))
  return formats.list([...partsOf(date, ""), ...partsOf(time, "T")])
}

/** The terms of a dynamic code, which the form keeps but cannot change. */
export function specialTerms({
  parent,
  is_dynamic,
  valid_duration,
  generated_count,
}: Code): string[] {
  if (parent)
    return [
      t(parent.is_deleted ? "codes.terms.parentDeleted" : "codes.terms.generated", {
        code: parent.code,
      }),
    ]
  if (!is_dynamic) return []
  const duration = durationText(valid_duration ?? "")
  return [
    t("codes.terms.template", { count: generated_count }),
    ...(duration ? [t("codes.terms.duration", { duration })] : []),
  ]
}

const COLORS: Record<CodeState, "green" | "grey" | "red"> = {
  active: "green",
  scheduled: "grey",
  disabled: "grey",
  expired: "red",
  used_up: "red",
  no_market: "red",
  withdrawn: "red",
}

export const CodeStatus = ({ state }: { state: CodeState }): ReactElement => (
  <StatusBadge color={COLORS[state]} className="whitespace-nowrap">
    {t("codes.state", { state })}
  </StatusBadge>
)
