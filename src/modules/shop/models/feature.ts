import { BaseEntity, generateEntityId } from "@medusajs/medusa"
import { BeforeInsert, Column, Entity } from "typeorm"

@Entity()
export class Feature extends BaseEntity {
  @Column({ type: "varchar" })
  kind!: "product" | "store" | "banner"

  @Column({ type: "varchar", nullable: true })
  product_id!: string | null

  @Column({ type: "varchar", nullable: true })
  featured_store_id!: string | null

  @Column({ type: "varchar", nullable: true })
  title!: string | null

  @Column({ type: "varchar", nullable: true })
  text!: string | null

  @Column({ type: "varchar", nullable: true })
  picture!: string | null

  @Column({ type: "varchar", nullable: true })
  link!: string | null

  @Column({ type: "timestamptz", nullable: true })
  starts_at!: Date | null

  @Column({ type: "timestamptz", nullable: true })
  ends_at!: Date | null

  @BeforeInsert()
  protected assignId(): void {
    this.id = generateEntityId(this.id, "feat")
  }
}
