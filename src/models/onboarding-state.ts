import { BaseEntity, generateEntityId } from "@medusajs/medusa"
import { BeforeInsert, Column, Entity } from "typeorm"
import type { OnboardingStatus, OnboardingStepId } from "../types/onboarding"

@Entity()
export class OnboardingState extends BaseEntity implements OnboardingStatus {
  /** Null for the row that the super-admins share. */
  @Column({ type: "varchar", nullable: true })
  store_id!: string | null

  @Column({ type: "varchar", nullable: true })
  current_step!: OnboardingStepId | null

  @Column({ type: "boolean", default: false })
  is_complete!: boolean

  @Column({ type: "varchar", nullable: true })
  product_id!: string | null

  @Column({ type: "varchar", nullable: true })
  order_id!: string | null

  @BeforeInsert()
  protected assignId(): void {
    this.id = generateEntityId(this.id, "onb")
  }
}
