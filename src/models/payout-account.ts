import { Column, Entity, PrimaryColumn } from "typeorm"
import type { BankAccount } from "../types/money"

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
}
