import { Note as MedusaNote } from "@medusajs/medusa"
import { Column, Entity } from "typeorm"

@Entity()
export class Note extends MedusaNote {
  @Column({ type: "varchar", nullable: true })
  override store_id!: string | null
}
