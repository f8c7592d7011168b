import { Column, Entity, PrimaryColumn } from "typeorm"
import { ReadOnlyColumn } from "../../../models/support/columns"
import type { Case } from "../../../types/cases"

@Entity()
export class MarkethallCase {
  @PrimaryColumn({ type: "varchar" }) id!: string
  @ReadOnlyColumn({ type: "timestamptz" }) created_at!: Date
  @Column({ type: "varchar" }) order_id!: string
  @Column({ type: "varchar", nullable: true }) store_id!: string | null
  @Column({ type: "varchar" }) reason!: Case["reason"]
  @Column({ type: "text" }) text!: string
  @Column({ type: "varchar" }) status!: Case["status"]
  @Column({ type: "timestamptz", nullable: true }) escalated_at!: Date | null
  @Column({ type: "varchar", nullable: true }) escalated_by!: Case["escalated_by"]
  @Column({ type: "timestamptz", nullable: true }) ended_at!: Date | null
  @Column({ type: "integer", nullable: true }) refund!: number | null
  @Column({ type: "integer", nullable: true }) repaid!: number | null
  @Column({ type: "text", nullable: true }) note!: string | null
}
