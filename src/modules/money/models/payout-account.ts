import { Column, Entity, PrimaryColumn } from "typeorm"
import { settings } from "../../../platform/settings/settings"
import type { BankAccount } from "../../../types/money"

/** Where a store is paid. */
@Entity()
export class PayoutAccount {
  @PrimaryColumn({ type: "varchar" })
  store_id!: string

  @Column({ type: "jsonb", nullable: true })
  bank_account!: BankAccount | null

  @Column({ type: "varchar", nullable: true })
  stripe_account_id!: string | null

  /** Why Stripe would refuse a transfer, as of the last check. Null if it would accept one. */
  @Column({ type: "varchar", nullable: true })
  stripe_blocked_by!: string | null

  /** An attempt to create the Stripe account, while its outcome is unknown. */
  @Column({ type: "jsonb", nullable: true })
  stripe_attempt!: { key: string; country?: string; since: number } | null

  /** After a change, no payout is made before this time. */
  @Column({ type: "timestamptz", nullable: true })
  waits_until!: Date | null

  /** The user who made the change that payouts are waiting on. */
  @Column({ type: "varchar", nullable: true })
  changed_by!: string | null

  /** The last bank account that payouts could go to, before it was replaced or removed. */
  @Column({ type: "jsonb", nullable: true })
  earlier_bank_account!: BankAccount | null
}

export const isWaiting = ({ waits_until }: PayoutAccount): boolean =>
  Number(waits_until) > Date.now()

export const isSameAccount = (a: BankAccount | null, b: BankAccount | null): boolean =>
  a?.holder === b?.holder && a?.number === b?.number && a?.bank_code === b?.bank_code

export const isAtStripe = ({ stripe_account_id }: PayoutAccount): boolean =>
  Boolean(settings().stripe && stripe_account_id)

/**
 * The bank account that payouts may go to now. Null during the wait after a change. Also null if
 * staff changed it while payouts go to Stripe, because that wait has not started yet.
 */
export function usableBankAccount(account: PayoutAccount): BankAccount | null {
  const { bank_account, earlier_bank_account } = account
  const isNew = isAtStripe(account) && !isSameAccount(bank_account, earlier_bank_account)
  return isWaiting(account) || isNew ? null : bank_account
}
