import { Store as MedusaStore } from "@medusajs/medusa"
import { Column, Entity, OneToMany } from "typeorm"
import type { CustomFieldValues } from "../types/custom-fields"
import type { StoreStatus } from "../types/store"
import { Product } from "./product"
import { User } from "./user"
import { ReadOnlyColumn, asNumber } from "./support/columns"

@Entity()
export class Store extends MedusaStore {
  @Column({ type: "varchar" })
  override handle!: string

  @Column({ type: "text", nullable: true })
  override description!: string | null

  @Column({ type: "text", nullable: true })
  override logo!: string | null

  @Column({ type: "text", nullable: true })
  override return_policy!: string | null

  @Column({ name: "markethall_return_address", type: "text", nullable: true })
  override return_address!: string | null

  @Column({ type: "integer", nullable: true })
  override processing_days!: number | null

  @Column({ type: "timestamptz", nullable: true })
  override away_until!: Date | null

  @Column({ name: "markethall_own_time_zone", type: "varchar", nullable: true })
  override own_time_zone!: string | null

  @ReadOnlyColumn({ name: "markethall_time_zone", type: "varchar" })
  override time_zone!: string

  @Column({ name: "markethall_own_locale", type: "varchar", nullable: true })
  override own_locale!: string | null

  @ReadOnlyColumn({ name: "markethall_locale", type: "varchar" })
  override locale!: string

  @Column({ type: "varchar", nullable: true })
  override legal_name!: string | null

  @Column({ type: "text", nullable: true })
  override legal_address!: string | null

  @Column({ type: "varchar", nullable: true })
  override country_code!: string | null

  @Column({ type: "varchar", nullable: true })
  override tax_id!: string | null

  @Column({ type: "timestamptz", nullable: true })
  override terms_accepted_at!: Date | null

  @Column({ type: "varchar", default: "active" })
  override status!: StoreStatus

  @Column({ type: "text", nullable: true })
  override status_reason!: string | null

  @Column({ type: "boolean", default: false })
  override is_default!: boolean

  // Persistence is off, so that saving a store with a partial list does not set `store_id` to null
  // on the rest.
  @OneToMany(() => User, (user) => user.store, { persistence: false })
  override members?: User[]

  @OneToMany(() => Product, (product) => product.store, { persistence: false })
  override products?: Product[]

  @Column({ type: "boolean", default: false })
  override is_trusted!: boolean

  @ReadOnlyColumn({ name: "markethall_has_badge", type: "boolean" })
  override has_badge!: boolean

  @ReadOnlyColumn({ type: "jsonb" })
  override custom_fields!: CustomFieldValues

  @ReadOnlyColumn({ type: "numeric", transformer: asNumber })
  override rating!: number | null

  @ReadOnlyColumn({ type: "integer" })
  override review_count!: number
}
