import { Product as MedusaProduct } from "@medusajs/medusa"
import { Column, Entity, JoinColumn, ManyToOne } from "typeorm"
import type { CustomFieldValues } from "../types/custom-fields"
import { Store } from "./store"
import { ReadOnlyColumn, asNumber } from "./support/columns"

@Entity()
export class Product extends MedusaProduct {
  @Column({ type: "varchar", nullable: true })
  override store_id!: string | null

  @ManyToOne(() => Store, (store) => store.products, { onDelete: "RESTRICT" })
  @JoinColumn({ name: "store_id" })
  override store?: Store | null

  @Column({ type: "text", nullable: true })
  override rejection_reason!: string | null

  @ReadOnlyColumn({ type: "integer" })
  override version!: number

  @ReadOnlyColumn({ type: "jsonb" })
  override custom_fields!: CustomFieldValues

  @ReadOnlyColumn({ type: "numeric", transformer: asNumber })
  override rating!: number | null

  @ReadOnlyColumn({ type: "integer" })
  override review_count!: number
}
