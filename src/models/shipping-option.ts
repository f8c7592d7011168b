import { ShippingOption as MedusaShippingOption } from "@medusajs/medusa"
import { Column, Entity, JoinColumn, ManyToOne } from "typeorm"
import type { WeightBand } from "../types/shipping"
import { Store } from "./store"

@Entity()
export class ShippingOption extends MedusaShippingOption {
  /** The database copies this column from the option's shipping profile. */
  @Column({ type: "varchar", nullable: true })
  override store_id!: string | null

  @ManyToOne(() => Store, { onDelete: "RESTRICT" })
  @JoinColumn({ name: "store_id" })
  override store?: Store | null

  @Column({ type: "text", array: true, nullable: true })
  override countries!: string[] | null

  @Column({ type: "integer", nullable: true })
  override further_item_amount!: number | null

  @Column({ type: "integer", nullable: true })
  override free_above!: number | null

  @Column({ type: "jsonb", nullable: true })
  override weight_bands!: WeightBand[] | null
}
