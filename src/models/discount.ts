import { Discount as MedusaDiscount } from "@medusajs/medusa"
import { Column, Entity } from "typeorm"

@Entity()
export class Discount extends MedusaDiscount {
  @Column({ type: "varchar", nullable: true })
  override store_id!: string | null
}
