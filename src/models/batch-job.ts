import { BatchJob as MedusaBatchJob } from "@medusajs/medusa"
import { Column, Entity } from "typeorm"

@Entity()
export class BatchJob extends MedusaBatchJob {
  @Column({ type: "varchar", nullable: true })
  override store_id!: string | null
}
