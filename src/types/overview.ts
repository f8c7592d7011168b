/** Sums of ledger entries, in minor units. An optional one is left out at 0. */
export interface Figures {
  gross_sales: number
  /** In money. */
  refunds: number
  /** What has gone back onto gift cards. */
  gift_card_refunds?: number
  /** What the marketplace's codes had funded of the sales that have gone back. */
  code_reversals?: number
  /** What the marketplace's codes have funded, less those reversals. The gross sales include it. */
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
  amount: number
  /** How far they exceed what the shopper paid. */
  excess: number
}

export interface NegativeBalance extends OfStore {
  available: number
}

/** A pending payout of which a later refund has taken back the `shortfall`. */
export interface UncoveredPayout extends OfStore {
  id: string
  amount: number
  shortfall: number
}

/** The first few of a list, and how long the whole is. */
export interface Excerpt<T> {
  count: number
  items: T[]
}

export type Waiting = Record<"stores" | "products" | "payments" | "payouts" | "disputes", number>

export interface Warning {
  code: "guest_order_lookup"
  message: string
}

/** A matter of payments that only a super-admin can settle. */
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
  /** Whether it is no longer tried. */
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
  /** The period: so many days, today included. */
  days: number
  /** Null for the whole marketplace, which only a super-admin is shown. */
  storeId: string | null
}

/** What one declaration adds. A project gives `entries`, and the other fields are the modules'. */
export interface OverviewPart extends Pick<Overview, "entries" | "stripe_fees" | "stuck_mail"> {
  waiting?: Partial<Waiting>
  notices?: Excerpt<Notice>
}

export interface Overview {
  currencies: CurrencyOverview[]
  /** A store has it only while some are held. */
  held_earnings?: Excerpt<HeldEarnings>
  /** For one store. */
  orders_to_ship?: Excerpt<OrderToShip>
  low_stock?: Excerpt<LowStock>
  /** For the whole marketplace: what a super-admin has yet to deal with. */
  waiting?: Waiting
  /** Settings that are unsafe in production. Left out while there are none. */
  warnings?: Warning[]
  /** With Stripe on: what it has taken in the period, in the currencies that it settles in. */
  stripe_fees?: { currency_code: string; amount: number }[]
  notices?: Excerpt<Notice>
  stuck_mail?: Excerpt<StuckMail>
  negative_balances?: Excerpt<NegativeBalance>
  uncovered_payouts?: Excerpt<UncoveredPayout>
  /** Those that are declared. Left out while there are none. */
  entries?: OverviewEntry[]
}
