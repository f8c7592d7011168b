import type { Payout } from "../models/payout"
import type { PayoutAccount } from "../models/payout-account"

/** Either how much goes where, or why nothing can be sent. */
export type Plan = { amount: number; destination: Payout["destination"] } | { problem: string }

export type Outcome =
  | { status: "paid"; reference: string }
  /** Certain not to have been paid, now or later. */
  | { status: "failed"; problem: string }
  /** Waiting for a person, or not known. The payout is sent again at the next run. */
  | { status: "pending"; problem?: string }

export interface PayoutProvider {
  readonly id: string
  plan(account: PayoutAccount | null, available: number, currencyCode: string): Promise<Plan>
  /** Pays at most once, however often and however late it is called for the same payout. */
  send(payout: Payout): Promise<Outcome>
}
