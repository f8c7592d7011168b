import { Discount as MedusaDiscount } from "@medusajs/medusa"
import { Column, Entity, JoinColumn, ManyToOne } from "typeorm"

@Entity()
export class Discount extends MedusaDiscount {
  @Column({ type: "varchar", nullable: true })
  override store_id!: string | null

  @Column({ type: "integer", nullable: true })
  override max_amount!: number | null

  // Medusa's relation points at the class that this class replaces, which TypeORM reports as a
  // cycle.
  @ManyToOne(() => Discount)
  @JoinColumn({ name: "parent_discount_id" })
  override parent_discount!: Discount
}
