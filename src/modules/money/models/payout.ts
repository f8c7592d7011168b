import { BaseEntity, generateEntityId } from "@medusajs/medusa"
import { BeforeInsert, Column, Entity, JoinColumn, ManyToOne } from "typeorm"
import type { PayoutStatus } from "../../../types/money"
import { Store } from "../../../models/store"
import { asNumber } from "../../../models/support/columns"

@Entity()
export class Payout extends BaseEntity {
  @Column({ type: "varchar" })
  store_id!: string

  @ManyToOne(() => Store)
  @JoinColumn({ name: "store_id" })
  store?: Store

  @Column({ type: "varchar" })
  currency_code!: string

  @Column({ type: "bigint", transformer: asNumber })
  amount!: number

  @Column({ type: "bigint", default: 0, transformer: asNumber })
  amount_reversed!: number

  @Column({ type: "varchar" })
  status!: PayoutStatus

  @Column({ type: "varchar" })
  provider!: string

  /** Where the money goes, in the provider's terms, as it was when the payout was made. */
  @Column({ type: "jsonb" })
  destination!: Record<string, string>

  /** The bank's or the provider's reference for the payment. */
  @Column({ type: "varchar", nullable: true })
  reference!: string | null

  /** Why the payout failed, or why it is still pending. */
  @Column({ type: "text", nullable: true })
  problem!: string | null

  /**
   * A reversal that may have been sent. `target` is the transfer's total reversed amount once it
   * succeeds.
   */
  @Column({ type: "jsonb", nullable: true, select: false })
  reversal_attempt?: { key: string; wanted: number; amount: number; target: number } | null

  /**
   * Set when the store is suspended. A held payout is not sent until a super-admin runs payouts for
   * that store.
   */
  @Column({ type: "boolean", default: false })
  is_held!: boolean

  /** When the payout was last exported in a bank file. */
  @Column({ type: "timestamptz", nullable: true })
  exported_at!: Date | null

  @Column({ type: "timestamptz", nullable: true })
  paid_at!: Date | null

  @BeforeInsert()
  protected assignId(): void {
    this.id = generateEntityId(this.id, "payout")
  }
}
