import { BaseEntity, generateEntityId } from "@medusajs/medusa"
import { BeforeInsert, Column, Entity } from "typeorm"
import type { PublicReview } from "../../../types/review"

@Entity()
export class Review extends BaseEntity implements PublicReview {
  @Column({ type: "varchar" })
  product_id!: string

  @Column({ type: "varchar", nullable: true })
  store_id!: string | null

  @Column({ type: "varchar" })
  customer_id!: string

  /** The purchase. A review from an earlier release has none. */
  @Column({ type: "varchar", nullable: true, select: false })
  order_id!: string | null

  /** The purchase's email address, in the form in which two addresses of one buyer are equal. */
  @Column({ type: "text", nullable: true, select: false })
  mailbox!: string | null

  @Column({ type: "boolean", default: true })
  is_counted!: boolean

  @Column({ type: "varchar" })
  author!: string

  @Column({ type: "integer" })
  rating!: number

  @Column({ type: "text", nullable: true })
  text!: string | null

  @Column({ type: "text", nullable: true })
  reply!: string | null

  @Column({ type: "timestamptz", nullable: true })
  replied_at!: Date | null

  @Column({ type: "varchar" })
  status!: "published" | "hidden"

  @Column({ type: "text", nullable: true })
  status_reason!: string | null

  @BeforeInsert()
  protected assignId(): void {
    this.id = generateEntityId(this.id, "review")
  }
}
