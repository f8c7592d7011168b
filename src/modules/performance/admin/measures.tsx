import type { ReactElement } from "react"
import { t as common } from "../../../admin/shared/messages"
import { formats } from "../../../platform/language/formats"
import { MEASURES, type Measure, type Performance } from "../../../types/performance"
import { t } from "./messages"

export const MEASURE_NAMES = Object.keys(MEASURES) as Measure[]

export const isRate = (name: Measure): boolean => name !== "answer_hours" && name !== "rating"

export const toPercent = (rate: number): number => Math.round(rate * 1000) / 10

export function formatMeasure(name: Measure, value: number | null): string {
  if (value === null) return common("value.none")
  if (isRate(name)) return formats.percent(toPercent(value))
  return name === "rating"
    ? formats.number(value)
    : t("record.hours", { hours: formats.number(value) })
}

export function MeasureValue({ name, of }: { name: Measure; of: Performance }): ReactElement {
  const value = formatMeasure(name, of.orders || !isRate(name) ? of[name] : null)
  if (!of.passed_limits.includes(name)) return <>{value}</>
  return <span className="text-rose-70 txt-small-plus">{t("record.passed", { value })}</span>
}
