/** A store's record covers the orders of this many days. */
export const RECORD_DAYS = 90

/** No limit applies to a store with fewer orders than this. */
export const MIN_RECORD_ORDERS = 10

/** For each measure, whether its limit is the most or the least that is allowed. */
export const MEASURES = {
  late: "most",
  canceled: "most",
  cases: "most",
  tracked: "least",
  answer_hours: "most",
  rating: "least",
} as const

export type Measure = keyof typeof MEASURES

/** Null stands for no limit. */
export type Limits = Record<Measure, number | null>

export interface Measures {
  orders: number
  /** The rates are from 0 to 1. */
  late: number
  canceled: number
  cases: number
  tracked: number
  /** The median time until a shopper's first message about an order is answered. Null without messages. */
  answer_hours: number | null
  /** Null without reviews. */
  rating: number | null
}

export interface Performance extends Measures {
  store_id: string
  /** Whether the store has enough orders for the limits to apply. */
  is_counted: boolean
  passed_limits: Measure[]
  /** The days by which the store's payout hold is longer at present. */
  extra_hold_days: number
  has_badge: boolean
}

export interface PerformanceSettings {
  limits: Limits
  /** With 0, passing a limit only warns the store. */
  extra_hold_days: number
  /** The days after its day to ship by on which an order is canceled and refunded. Null turns that off. */
  cancel_overdue_days: number | null
}
