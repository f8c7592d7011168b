import { LineItemAdjustment as MedusaLineItemAdjustment } from "@medusajs/medusa"
import { Column, Entity } from "typeorm"

@Entity()
export class LineItemAdjustment extends MedusaLineItemAdjustment {
  @Column({ type: "integer", nullable: true })
  override included_tax!: number | null
}
