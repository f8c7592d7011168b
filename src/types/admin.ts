// The records that Markethall's own admin routes return, as they arrive in JSON.
import type { BankAccount, EntryType, FixedFee, PayoutStatus } from "./money"
import type { PublicReview } from "./review"

interface Dated {
  id: string
  created_at: string
}

export interface AdminLedgerEntry extends Dated {
  store_id: string
  type: EntryType
  amount: number
  currency_code: string
  order: { id: string; display_id: number; purchase_display_id: number | null } | null
  reason: string | null
}

export interface AdminPayout extends Dated {
  store_id: string
  amount: number
  amount_reversed: number
  currency_code: string
  status: PayoutStatus
  provider: string
  is_held: boolean
  exported_at: string | null
  reference: string | null
  problem: string | null
}

export interface AdminPayoutRun {
  payouts: AdminPayout[]
  skipped: { store_id: string; currency_code: string; problem: string }[]
}

export interface AdminPayoutAccount {
  bank_account: BankAccount | null
  stripe_account_id: string | null
  stripe_blocked_by: string | null
  /**
   * After the account is changed, no payout is made before this time, unless a super-admin confirms
   * the change.
   */
  waits_until: string | null
}

export interface AdminCommissionRule extends Dated {
  rate: number
  fixed_fees: FixedFee[]
  includes_shipping: boolean
  store_id: string | null
  product_id: string | null
  category_id: string | null
  collection_id: string | null
  type_id: string | null
}

export interface AdminReview extends Dated, Omit<PublicReview, "created_at" | "replied_at"> {
  status: "published" | "hidden"
  status_reason: string | null
}

export interface AdminAuditEntry extends Dated {
  store_id: string | null
  user_email: string | null
  action: string
  resource_type: string
  resource_id: string | null
  fields: string[]
  sentence: string
}

/** One difference between a product as it was last on sale and as it is now proposed. */
export type ProductChange = Record<"field" | "before" | "after", string>
