import { Order as MedusaOrder } from "@medusajs/medusa"
import { Column, Entity, JoinColumn, ManyToOne, OneToMany } from "typeorm"
import type { CustomFieldValues } from "../../../types/custom-fields"
import { Store } from "../../../models/store"
import { ReadOnlyColumn } from "../../../models/support/columns"

@Entity()
export class Order extends MedusaOrder {
  @Column({ type: "varchar", nullable: true })
  override store_id!: string | null

  @ManyToOne(() => Store, { onDelete: "RESTRICT" })
  @JoinColumn({ name: "store_id" })
  override store?: Store | null

  @Column({ type: "varchar", nullable: true })
  override parent_order_id!: string | null

  @ReadOnlyColumn({ type: "integer" })
  override purchase_display_id!: number | null

  @ManyToOne(() => Order, (order) => order.children)
  @JoinColumn({ name: "parent_order_id" })
  override parent?: Order | null

  @OneToMany(() => Order, (order) => order.parent, { persistence: false })
  override children?: Order[]

  @ReadOnlyColumn({ name: "markethall_locale", type: "varchar" })
  override locale!: string

  @Column({ type: "boolean", default: false })
  override is_sample!: boolean

  @ReadOnlyColumn({ type: "jsonb" })
  override custom_fields!: CustomFieldValues
}
