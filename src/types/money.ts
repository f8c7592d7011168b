/** Every amount here is a whole number of minor units. */

export const ENTRY_TYPES = [
  "sale",
  "marketplace_funding",
  "commission",
  "tax_withheld",
  "refund",
  "marketplace_funding_reversal",
  "commission_reversal",
  "tax_withheld_reversal",
  "adjustment",
  "payout",
  "payout_reversal",
] as const

export type EntryType = (typeof ENTRY_TYPES)[number]

export interface Balance {
  currency_code: string
  /** Captured, but not yet shipped, still on hold, waiting for review, or disputed. */
  pending: number
  /** What the next run would pay. Below zero after a refund of what was paid out. */
  available: number
  /** In payouts that have been made but are not yet paid. */
  in_transit: number
  paid: number
}

export const PAYOUT_STATUSES = ["pending", "paid", "failed", "reversed"] as const

export type PayoutStatus = (typeof PAYOUT_STATUSES)[number]

export interface FixedFee {
  currency_code: string
  /** For each unit sold. */
  amount: number
}

export interface BankAccount {
  holder: string
  /** An IBAN, or whatever number the bank uses. */
  number: string
  bank_code?: string
}

/** What a store order earns. Until its payment is captured, none of it is in the ledger. */
export interface Earnings {
  currency_code: string
  is_captured: boolean
  /** Whether they wait for a super-admin to release them. */
  is_held: boolean
  /** Those that are not zero. */
  parts: { type: EntryType; amount: number }[]
  total: number
}

/** One line or shipping method of an order: its terms at the sale, and what has gone back. */
export interface Settlement {
  /** The line's or the method's. */
  id: string
  /** 0 for a shipping method. */
  quantity: number
  /** Its price after all codes, with its `tax`. */
  total: number
  tax: number
  /** In percent. */
  tax_rate: number
  /** What the shopper paid for it, in money or by gift card, with tax. */
  paid: number
  /** What the marketplace's code took off it, before tax. */
  funded: number
  commission: number
  tax_withheld: number
  paid_back: number
  funded_back: number
  commission_back: number
  tax_back: number
  /** Units that have been returned, refunded by a claim, or canceled. */
  units_back: number
  /** Those of them that had never been fulfilled. */
  units_withdrawn: number
  /** Units that a claim's replacement now stands for. */
  units_replaced: number
  /** What its invoice says, with tax. The tax that a gift card has borne is left out. */
  invoiced: number
  invoiced_tax: number
  /** What its credit notes say between them, with tax. */
  credited: number
  credited_tax: number
}

/** An order's part of a sum, or an adjustment's. */
export interface Cause {
  order_id: string | null
  display_id: number | null
  reason: string | null
  amount: number
}

export interface Outlook {
  /** Null where payouts are run by hand. */
  next_payout_at: string | null
  /** The smallest payout, by currency code or as `default`. */
  minimums: Record<string, number | undefined>
  pending: {
    id: string
    display_id: number
    currency_code: string
    amount: number
    waits_for: "shipment" | "hold" | "review" | "dispute" | "refund"
    /** Known once only the hold is left. */
    available_at: string | null
  }[]
  /** For each currency whose balance is below zero, what has been taken from it since the last payout. */
  shortfalls: { currency_code: string; causes: Cause[] }[]
}

export interface PlannedPayout {
  store_id: string
  currency_code: string
  amount: number
  /** Why it would not be made. */
  problem?: string
}

/** Sales and refunds are with their tax. */
export interface TaxRow extends Record<
  "rate" | "sales" | "tax" | "refunds" | "tax_refunded",
  number
> {
  store_id: string
  store_name: string
  country_code: string | null
  currency_code: string
}
