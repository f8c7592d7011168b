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
  /** In a list: the newer rule of the same scope that applies instead of this rule. */
  superseded_by?: AdminCommissionRule
  /** In a list: how many older rules of the same scope this rule applies instead of. */
  supersedes?: number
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
  /** What was lost with the record that the write deleted or closed. */
  loss_sentences: string[]
}

/** One difference between a product as it was last on sale and as it is now proposed. */
export type ProductChange = Record<"field" | "before" | "after", string>

/** What a super-admin sees before approving a product. */
export interface ProductReview {
  /** Null if the product was never on sale. */
  changes: ProductChange[] | null
  /** All the text of a product that was never on sale, and otherwise null. */
  content: ProductChange[] | null
  pictures: Record<"before" | "after", string[]>
  /** The latest rejections, newest first. */
  rejections: { reason: string; created_at: string }[]
}

export interface AdminGiftCardTransaction extends Dated {
  /** What the order took from the card. Negative if a refund put money back. */
  amount: number
  currency_code: string
  order_id: string
  /** The order's number as the shopper knows it. */
  order_number: number
}
