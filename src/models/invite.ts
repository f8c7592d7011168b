import { Invite as MedusaInvite } from "@medusajs/medusa"
import { Column, Entity } from "typeorm"

@Entity()
export class Invite extends MedusaInvite {
  @Column({ type: "varchar", nullable: true })
  override store_id!: string | null

  @Column({ type: "boolean", default: false })
  override creates_store!: boolean
}
