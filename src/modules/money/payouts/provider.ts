import type { Payout } from "../models/payout"
import type { PayoutAccount } from "../models/payout-account"

/**
 * The total of a store's charges in one currency, and their total in the currency that they settled
 * in.
 */
export interface Conversion {
  currency_code: string
  charged: number
  settled: number
}

export interface Due {
  account: PayoutAccount | null
  available: number
  currency_code: string
  conversion?: Conversion
}

/**
 * Why nothing is sent. `isShortfall` means that the marketplace's own balance is too low, which the
 * store is not told.
 */
export type Problem = { problem: string; isShortfall?: boolean }

/** Either the amount and destination of a payout, or why nothing can be sent. */
export type Plan = { amount: number; destination: Payout["destination"] } | Problem

export type Outcome =
  | { status: "paid"; reference: string }
  /** The payout is certain not to be paid, now or later. */
  | ({ status: "failed" } & Problem)
  /** The payout waits for a person, or its outcome is unknown. The next run sends it again. */
  | { status: "pending"; problem?: string }

export interface PayoutProvider {
  readonly id: string
  plan(due: Due): Promise<Plan>
  /**
   * Must be idempotent: it pays at most once, however often and however late it is called for a
   * payout.
   */
  send(payout: Payout): Promise<Outcome>
  /** Throws if a pending payout may have been sent, so that it cannot be marked as failed. */
  assertNotSent?(payout: Payout): Promise<void>
}
