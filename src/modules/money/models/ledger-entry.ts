import { generateEntityId } from "@medusajs/medusa"
import { BeforeInsert, Column, CreateDateColumn, Entity, PrimaryColumn } from "typeorm"
import type { EntryType } from "../../../types/money"
import { asNumber } from "../../../models/support/columns"

/** A change in what the marketplace owes a store. The database lets none be changed or deleted. */
@Entity()
export class LedgerEntry {
  @PrimaryColumn({ type: "varchar" })
  id!: string

  /** The order of writing. It is kept from staff, because its gaps would show others' trade. */
  @Column({ type: "bigint", insert: false, select: false })
  position?: string

  @CreateDateColumn({ type: "timestamptz" })
  created_at!: Date

  @Column({ type: "varchar" })
  store_id!: string

  @Column({ type: "varchar" })
  type!: EntryType

  /** Above zero when it is in the store's favour. */
  @Column({ type: "bigint", transformer: asNumber })
  amount!: number

  /** Of the marketplace's funding or its reversal, the part that gift cards stand for. The rest is its codes'. */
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

  /** What happened. A store has at most one entry of each type for it. */
  @Column({ type: "varchar" })
  cause!: string

  @BeforeInsert()
  protected assignId(): void {
    this.id = generateEntityId(this.id, "entry")
  }
}
