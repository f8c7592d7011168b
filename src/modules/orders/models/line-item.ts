import { LineItem as MedusaLineItem } from "@medusajs/medusa"
import { Column, Entity, OneToOne } from "typeorm"
import { ReadOnlyColumn } from "../../../models/support/columns"
import { LineCommission } from "./line-commission"

@Entity()
export class LineItem extends MedusaLineItem {
  @Column({ type: "varchar", nullable: true })
  override parent_item_id!: string | null

  @Column({ type: "boolean", default: false })
  override is_quoted!: boolean

  @Column({ type: "integer", nullable: true, default: 0, update: false })
  override stock_out!: number | null

  @ReadOnlyColumn({ type: "varchar", nullable: true })
  override variant_sku!: string | null

  @ReadOnlyColumn({ name: "markethall_canceled_quantity", type: "integer" })
  override canceled_quantity!: number

  @OneToOne(() => LineCommission, (commission) => commission.item, { persistence: false })
  override commission?: LineCommission | null
}
