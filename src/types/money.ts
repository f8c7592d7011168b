/** The types of ledger entry. Every amount in this file is a whole number of minor units. */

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
  /**
   * Earnings that are captured, but are not yet shipped, still on hold, waiting for review, or
   * disputed.
   */
  pending: number
  /**
   * What the next payout run would pay. Negative after a refund of earnings that were already paid
   * out.
   */
  available: number
  /** The sum of the payouts that have been created but are not yet paid. */
  in_transit: number
  paid: number
}

export const PAYOUT_STATUSES = ["pending", "paid", "failed", "reversed"] as const

export type PayoutStatus = (typeof PAYOUT_STATUSES)[number]

export interface FixedFee {
  currency_code: string
  /** The fee for each unit sold. */
  amount: number
}

export interface BankAccount {
  holder: string
  /** An IBAN, or whatever number the bank uses. */
  number: string
  bank_code?: string
}

/** What a store order earns. The ledger has none of these amounts until the payment is captured. */
export interface Earnings {
  currency_code: string
  is_captured: boolean
  /** Whether the earnings wait for a super-admin to release them. */
  is_held: boolean
  /** The parts that are not zero. */
  parts: { type: EntryType; amount: number }[]
  total: number
}

/**
 * The amounts of one line or shipping method of an order at the time of sale, and how much of each
 * has been reversed since. The fields that end in `_back` hold the reversed part.
 */
export interface Settlement {
  /** The id of the line or the shipping method. */
  id: string
  /** The line's quantity, or 0 for a shipping method. */
  quantity: number
  /** The price after all discount codes, including `tax`. */
  total: number
  tax: number
  /** The tax rate, in percent. */
  tax_rate: number
  /** What the shopper paid, in money or by gift card, including tax. */
  paid: number
  /** The discount that a marketplace's code funded, before tax. */
  funded: number
  commission: number
  tax_withheld: number
  paid_back: number
  funded_back: number
  commission_back: number
  tax_back: number
  /** Units that have been returned, refunded by a claim, or canceled. */
  units_back: number
  /** The units among `units_back` that had never been fulfilled. */
  units_withdrawn: number
  /** Units that a claim has replaced. */
  units_replaced: number
  /** The money in `paid_back`, and the units in `units_back`, that were canceled before capture and so never invoiced. */
  left_out: number
  units_left_out: number
  /**
   * The amount on the invoice, including tax. Tax that was already charged on a gift card is left
   * out.
   */
  invoiced: number
  invoiced_tax: number
  /** The total of the credit notes, including tax. */
  credited: number
  credited_tax: number
}

/** The part of a sum that comes from one order or one adjustment. */
export interface Cause {
  order_id: string | null
  display_id: number | null
  purchase_display_id: number | null
  reason: string | null
  amount: number
}

export interface Outlook {
  /** Null if payouts are run manually. */
  next_payout_at: string | null
  /** The smallest payout, by currency code. `default` applies to all other currencies. */
  minimums: Record<string, number | undefined>
  pending: {
    id: string
    display_id: number
    purchase_display_id: number | null
    currency_code: string
    amount: number
    waits_for: "shipment" | "hold" | "review" | "dispute" | "case" | "refund"
    /** Set once the earnings wait only for the hold period to end. */
    available_at: string | null
  }[]
  /** For each currency with a negative balance, what has been deducted since the last payout. */
  shortfalls: { currency_code: string; causes: Cause[] }[]
}

export interface PlannedPayout {
  store_id: string
  currency_code: string
  amount: number
  /** Why the payout would not be made. */
  problem?: string
}

/** One row of the tax report. `sales` and `refunds` include tax. */
export interface TaxRow extends Record<
  "rate" | "sales" | "tax" | "refunds" | "tax_refunded",
  number
> {
  store_id: string
  store_name: string
  country_code: string | null
  currency_code: string
}
