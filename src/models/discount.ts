import { Discount as MedusaDiscount } from "@medusajs/medusa"
import { Column, Entity, JoinColumn, ManyToOne } from "typeorm"

@Entity()
export class Discount extends MedusaDiscount {
  @Column({ type: "varchar", nullable: true })
  override store_id!: string | null

  @Column({ type: "integer", nullable: true })
  override max_amount!: number | null

  // Medusa's own points at the class that this one replaces, which TypeORM takes for a cycle.
  @ManyToOne(() => Discount)
  @JoinColumn({ name: "parent_discount_id" })
  override parent_discount!: Discount
}
