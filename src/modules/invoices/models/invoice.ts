import { Column, Entity, PrimaryColumn } from "typeorm"
import { ReadOnlyColumn } from "../../../models/support/columns"
import type { InvoiceContent, InvoiceSummary } from "../../../types/invoices"

/** An invoice or a credit note. The database forbids changing or deleting a row. */
@Entity()
export class Invoice {
  @PrimaryColumn({ type: "varchar" }) id!: string
  @ReadOnlyColumn({ type: "timestamptz" }) created_at!: Date
  /** For the marketplace's own goods, this is the default store's id. */
  @Column({ type: "varchar" }) store_id!: string
  @Column({ type: "varchar" }) order_id!: string
  @Column({ type: "varchar" }) kind!: InvoiceSummary["kind"]
  /** Each store numbers its invoices from 1, and its credit notes from 1. */
  @Column({ type: "integer" }) number!: number
  @Column({ type: "jsonb" }) content!: InvoiceContent
}
