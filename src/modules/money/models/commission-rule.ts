import { BaseEntity, generateEntityId } from "@medusajs/medusa"
import { BeforeInsert, Column, Entity } from "typeorm"
import type { FixedFee } from "../../../types/money"
import { asNumber } from "../../../models/support/columns"

@Entity()
export class CommissionRule extends BaseEntity {
  /** In percent. */
  @Column({ type: "numeric", transformer: asNumber })
  rate!: number

  @Column({ type: "jsonb", default: [] })
  fixed_fees!: FixedFee[]

  @Column({ type: "boolean", default: false })
  includes_shipping!: boolean

  @Column({ type: "varchar", nullable: true })
  store_id!: string | null

  @Column({ type: "varchar", nullable: true })
  product_id!: string | null

  @Column({ type: "varchar", nullable: true })
  category_id!: string | null

  @Column({ type: "varchar", nullable: true })
  collection_id!: string | null

  @Column({ type: "varchar", nullable: true })
  type_id!: string | null

  @BeforeInsert()
  protected assignId(): void {
    this.id = generateEntityId(this.id, "comrule")
  }
}
