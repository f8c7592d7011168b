import { ShippingMethod as MedusaShippingMethod } from "@medusajs/medusa"
import { Column, Entity } from "typeorm"

@Entity()
export class ShippingMethod extends MedusaShippingMethod {
  @Column({ type: "integer", nullable: true })
  override waived_price!: number | null

  @Column({ type: "boolean", default: false })
  override is_quoted!: boolean

  @Column({ type: "boolean", default: false })
  override is_default_choice!: boolean
}
