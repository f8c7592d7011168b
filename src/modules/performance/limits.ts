import {
  MEASURES,
  MIN_RECORD_ORDERS,
  type Limits,
  type Measure,
  type Measures,
  type PerformanceSettings,
} from "../../types/performance"

export const DEFAULT_SETTINGS: PerformanceSettings = {
  limits: { late: 0.1, canceled: 0.1, cases: 0.1, tracked: 0.5, answer_hours: 48, rating: 3.5 },
  extra_hold_days: 0,
  cancel_overdue_days: null,
}

export const isCounted = ({ orders }: Measures): boolean => orders >= MIN_RECORD_ORDERS

/** The measures on which a store is beyond the limit. A store that is exactly at a limit has not passed it. */
export const passedLimits = (measures: Measures, limits: Limits): Measure[] =>
  (Object.keys(MEASURES) as Measure[]).filter((name) => {
    const [value, limit] = [measures[name], limits[name]]
    if (!isCounted(measures) || value === null || limit === null) return false
    return MEASURES[name] === "most" ? value > limit : value < limit
  })
