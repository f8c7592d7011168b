import { ShippingProfile as MedusaShippingProfile } from "@medusajs/medusa"
import { Column, Entity } from "typeorm"

@Entity()
export class ShippingProfile extends MedusaShippingProfile {
  @Column({ type: "varchar", nullable: true })
  override store_id!: string | null
}
