import { PriceList as MedusaPriceList } from "@medusajs/medusa"
import { Column, Entity } from "typeorm"

@Entity()
export class PriceList extends MedusaPriceList {
  @Column({ type: "varchar", nullable: true })
  override store_id!: string | null
}
