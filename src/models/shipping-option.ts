import { ShippingOption as MedusaShippingOption } from "@medusajs/medusa"
import { Column, Entity, JoinColumn, ManyToOne } from "typeorm"
import { Store } from "./store"

@Entity()
export class ShippingOption extends MedusaShippingOption {
  /** The database copies it from the option's profile. */
  @Column({ type: "varchar", nullable: true })
  override store_id!: string | null

  @ManyToOne(() => Store, { onDelete: "RESTRICT" })
  @JoinColumn({ name: "store_id" })
  override store?: Store | null
}
