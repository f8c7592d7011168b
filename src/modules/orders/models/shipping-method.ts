import { ShippingMethod as MedusaShippingMethod } from "@medusajs/medusa"
import { AfterLoad, Column, Entity } from "typeorm"
import { ReadOnlyColumn } from "../../../models/support/columns"

@Entity()
export class ShippingMethod extends MedusaShippingMethod {
  @Column({ type: "integer", nullable: true })
  override waived_price!: number | null

  @Column({ type: "boolean", default: false })
  override is_quoted!: boolean

  @Column({ type: "boolean", default: false })
  override is_default_choice!: boolean

  @ReadOnlyColumn({ type: "varchar", nullable: true })
  override option_name!: string | null

  /** An order shows its option under the name that the shopper chose, wherever the order is read. */
  @AfterLoad()
  showOptionAsSold(): void {
    if (this.option_name && this.shipping_option) this.shipping_option.name = this.option_name
  }
}
