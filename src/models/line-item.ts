import { LineItem as MedusaLineItem } from "@medusajs/medusa"
import { Column, Entity } from "typeorm"

@Entity()
export class LineItem extends MedusaLineItem {
  @Column({ type: "varchar", nullable: true })
  override parent_item_id!: string | null
}
