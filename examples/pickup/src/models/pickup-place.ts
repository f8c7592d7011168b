import { BaseEntity, generateEntityId } from "@medusajs/medusa"
import { BeforeInsert, Column, Entity } from "typeorm"

@Entity()
export class PickupPlace extends BaseEntity {
  @Column() store_id: string
  @Column() name: string
  @Column() address: string
  /** Its slots are written out in this, such as "Europe/Berlin". */
  @Column() time_zone: string

  @BeforeInsert()
  protected giveId(): void {
    this.id = generateEntityId(this.id, "place")
  }
}
