import { generateEntityId } from "@medusajs/medusa"
import { BeforeInsert, Column, CreateDateColumn, Entity, PrimaryColumn } from "typeorm"
import type { EntryType } from "../../../types/money"
import { asNumber } from "../../../models/support/columns"

/**
 * A change in what the marketplace owes a store. The database forbids changing or deleting an
 * entry.
 */
@Entity()
export class LedgerEntry {
  @PrimaryColumn({ type: "varchar" })
  id!: string

  /**
   * The entry's sequence number. Staff never see it, because its gaps would reveal other stores'
   * sales.
   */
  @Column({ type: "bigint", insert: false, select: false })
  position?: string

  @CreateDateColumn({ type: "timestamptz" })
  created_at!: Date

  @Column({ type: "varchar" })
  store_id!: string

  @Column({ type: "varchar" })
  type!: EntryType

  /** Positive when it is in the store's favour. */
  @Column({ type: "bigint", transformer: asNumber })
  amount!: number

  /**
   * For a `marketplace_funding` entry or its reversal, the part that gift cards paid. The rest
   * comes from the marketplace's discount codes.
   */
  @Column({ type: "bigint", default: 0, transformer: asNumber })
  gift_card_amount!: number

  @Column({ type: "varchar" })
  currency_code!: string

  @Column({ type: "varchar", nullable: true })
  order_id!: string | null

  @Column({ type: "varchar", nullable: true })
  payout_id!: string | null

  @Column({ type: "text", nullable: true })
  reason!: string | null

  /**
   * The entry's idempotency key, which names its cause. A store has at most one entry of each type
   * for one cause.
   */
  @Column({ type: "varchar" })
  cause!: string

  @BeforeInsert()
  protected assignId(): void {
    this.id = generateEntityId(this.id, "entry")
  }
}
