/** Sums of ledger entries, in minor units. An optional field is left out when it is 0. */
export interface Figures {
  gross_sales: number
  /** The refunds that were paid in money. */
  refunds: number
  /** The refunds that went back onto gift cards. */
  gift_card_refunds?: number
  /** The funding from the marketplace's discount codes that was reversed with refunded sales. */
  code_reversals?: number
  /**
   * The funding from the marketplace's discount codes, less `code_reversals`. `gross_sales`
   * includes this amount.
   */
  code_cost?: number
  commission: number
  tax_withheld: number
  earnings: number
}

export interface CurrencyOverview extends Figures {
  currency_code: string
  /** Every day of the period, in UTC. */
  days: (Figures & { date: string })[]
  top_stores: (Figures & { store_id: string; name: string })[]
  best_sellers: { product_id: string; title: string; quantity: number }[]
}

export interface OrderToShip {
  id: string
  display_id: number
  purchase_display_id: number | null
  created_at: string
  /** How many units have not been shipped. */
  quantity: number
}

export interface LowStock {
  id: string
  product_id: string
  product_title: string
  title: string
  inventory_quantity: number
}

interface OfStore {
  store_id: string
  store_name: string
  currency_code: string
}

/** A store order whose earnings wait for a super-admin. */
export interface HeldEarnings extends OfStore {
  id: string
  display_id: number
  purchase_display_id: number | null
  amount: number
  /** How much the earnings exceed what the shopper paid. */
  excess: number
}

export interface NegativeBalance extends OfStore {
  available: number
}

/**
 * A pending payout that the store's balance no longer covers, because a later refund took back
 * `shortfall`.
 */
export interface UncoveredPayout extends OfStore {
  id: string
  amount: number
  shortfall: number
}

/** The first few items of a list, and the length of the whole list. */
export interface Excerpt<T> {
  count: number
  items: T[]
}

export type Waiting = Record<"stores" | "products" | "payments" | "payouts" | "disputes", number>

export interface Warning {
  code: "guest_order_lookup"
  message: string
}

/** A payment problem that only a super-admin can resolve. */
export interface Notice {
  id: string
  message: string
  order_id: string | null
  created_at: string
  is_dismissible: boolean
}

export interface StuckMail {
  id: string
  to: string | null
  subject: string
  created_at: string
  problem: string
  /** Whether sending has been given up. */
  is_abandoned: boolean
}

/** A line that a module or a project adds to the overview. */
export interface OverviewEntry {
  label: string
  value: string | number
  /** A page of the dashboard, such as `/a/posts`. */
  link?: string
}

export interface OverviewRequest {
  /** The length of the period in days, including today. */
  days: number
  /** Null for the whole marketplace, which only a super-admin is shown. */
  storeId: string | null
  /** The time zone of the days: the store's, or else the marketplace's. */
  timeZone: string
}

/**
 * What one module or project adds to the overview. A project sets `entries`, and modules set the
 * other fields.
 */
export interface OverviewPart extends Pick<Overview, "entries" | "stripe_fees" | "stuck_mail"> {
  waiting?: Partial<Waiting>
  notices?: Excerpt<Notice>
}

export interface Overview {
  currencies: CurrencyOverview[]
  /** A store's overview has this field only while some earnings are held. */
  held_earnings?: Excerpt<HeldEarnings>
  /** This field and the next are only in the overview of one store. */
  orders_to_ship?: Excerpt<OrderToShip>
  low_stock?: Excerpt<LowStock>
  /**
   * What a super-admin still has to deal with. Only the overview of the whole marketplace has this
   * field.
   */
  waiting?: Waiting
  /** The settings that are unsafe in production. Left out if there are none. */
  warnings?: Warning[]
  /** If Stripe is on, its fees in the period, in the currencies that it settles in. */
  stripe_fees?: { currency_code: string; amount: number }[]
  notices?: Excerpt<Notice>
  stuck_mail?: Excerpt<StuckMail>
  negative_balances?: Excerpt<NegativeBalance>
  uncovered_payouts?: Excerpt<UncoveredPayout>
  /** The entries that modules and the project add. Left out if there are none. */
  entries?: OverviewEntry[]
}
