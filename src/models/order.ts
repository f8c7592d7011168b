import { Order as MedusaOrder } from "@medusajs/medusa"
import { Column, Entity, JoinColumn, ManyToOne } from "typeorm"
import { Store } from "./store"

@Entity()
export class Order extends MedusaOrder {
  @Column({ type: "varchar", nullable: true })
  override store_id!: string | null

  @ManyToOne(() => Store, { onDelete: "RESTRICT" })
  @JoinColumn({ name: "store_id" })
  override store?: Store | null

  @Column({ type: "boolean", default: false })
  override is_sample!: boolean
}
