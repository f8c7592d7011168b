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

  /** Why Stripe would take no transfer when it was last asked. Null when it would. */
  @Column({ type: "varchar", nullable: true })
  stripe_blocked_by!: string | null

  /** A creation of the Stripe account whose outcome is not known yet. */
  @Column({ type: "jsonb", nullable: true })
  stripe_attempt!: { key: string; country?: string; since: number } | null

  /** After a change, no payout is made before this time. */
  @Column({ type: "timestamptz", nullable: true })
  waits_until!: Date | null

  /** The user whose change is waiting. */
  @Column({ type: "varchar", nullable: true })
  changed_by!: string | null

  /** The last bank account that payouts could go to, before the present one or none. */
  @Column({ type: "jsonb", nullable: true })
  earlier_bank_account!: BankAccount | null
}

export const isWaiting = ({ waits_until }: PayoutAccount): boolean =>
  Number(waits_until) > Date.now()

export const isSameAccount = (a: BankAccount | null, b: BankAccount | null): boolean =>
  a?.holder === b?.holder && a?.number === b?.number && a?.bank_code === b?.bank_code

export const isAtStripe = ({ stripe_account_id }: PayoutAccount): boolean =>
  Boolean(settings().stripe && stripe_account_id)

/** Null while a change waits. One that staff have made while payouts go to Stripe has its wait still to come. */
export function usableBankAccount(account: PayoutAccount): BankAccount | null {
  const { bank_account, earlier_bank_account } = account
  const isNew = isAtStripe(account) && !isSameAccount(bank_account, earlier_bank_account)
  return isWaiting(account) || isNew ? null : bank_account
}
