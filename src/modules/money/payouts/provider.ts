import type { Payout } from "../models/payout"
import type { PayoutAccount } from "../models/payout-account"

/** A store's charges in one currency, and what they came to in the other currency that they settled in. */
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

/** Why nothing is sent. A shortfall is of the marketplace's own money, and no matter for the store. */
export type Problem = { problem: string; isShortfall?: boolean }

/** Either how much goes where, or why nothing can be sent. */
export type Plan = { amount: number; destination: Payout["destination"] } | Problem

export type Outcome =
  | { status: "paid"; reference: string }
  /** Certain not to have been paid, now or later. */
  | ({ status: "failed" } & Problem)
  /** Waiting for a person, or not known. The payout is sent again at the next run. */
  | { status: "pending"; problem?: string }

export interface PayoutProvider {
  readonly id: string
  plan(due: Due): Promise<Plan>
  /** Pays at most once, however often and however late it is called for the same payout. */
  send(payout: Payout): Promise<Outcome>
  /** Throws unless a pending payout can be given up. */
  assertNotSent?(payout: Payout): Promise<void>
}
