import { Return as MedusaReturn } from "@medusajs/medusa"
import { Column, Entity } from "typeorm"

@Entity()
export class Return extends MedusaReturn {
  @Column({ type: "integer", nullable: true })
  override goods_worth!: number | null

  @Column({ type: "boolean", default: false })
  override is_restock_skipped!: boolean
}
