import { Column, Entity, PrimaryColumn } from "typeorm"
import { ReadOnlyColumn } from "../../../models/support/columns"
import type { InvoiceContent, InvoiceSummary } from "../../../types/invoices"

/** The database lets none be changed or deleted. */
@Entity()
export class Invoice {
  @PrimaryColumn({ type: "varchar" }) id!: string
  @ReadOnlyColumn({ type: "timestamptz" }) created_at!: Date
  /** The default store's, for the marketplace's own goods. */
  @Column({ type: "varchar" }) store_id!: string
  @Column({ type: "varchar" }) order_id!: string
  @Column({ type: "varchar" }) kind!: InvoiceSummary["kind"]
  /** Each store counts each kind from 1. */
  @Column({ type: "integer" }) number!: number
  @Column({ type: "jsonb" }) content!: InvoiceContent
}
