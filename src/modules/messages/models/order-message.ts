import { Column, Entity, PrimaryColumn } from "typeorm"
import { ReadOnlyColumn } from "../../../models/support/columns"
import type { PublicMessage } from "../../../types/messages"

@Entity()
export class OrderMessage {
  @PrimaryColumn({ type: "varchar" }) id!: string
  @ReadOnlyColumn({ type: "timestamptz" }) created_at!: Date
  @Column({ type: "varchar" }) order_id!: string
  @Column({ type: "varchar", nullable: true }) store_id!: string | null
  @Column({ type: "varchar" }) author!: PublicMessage["author"]
  @Column({ type: "text" }) text!: string
}
