import { BaseEntity, generateEntityId } from "@medusajs/medusa"
import { BeforeInsert, Column, Entity, JoinColumn, ManyToOne, VirtualColumn } from "typeorm"
import { PickupPlace } from "./pickup-place"

@Entity()
export class PickupSlot extends BaseEntity {
  @Column() store_id: string
  @Column() place_id: string
  @Column("timestamptz") starts_at: Date
  @Column("timestamptz") ends_at: Date
  @Column() capacity: number

  @VirtualColumn("integer", {
    query: (slot) => `SELECT count(*)::int FROM pickup_booking WHERE slot_id = ${slot}.id`,
  })
  taken: number

  @ManyToOne(() => PickupPlace)
  @JoinColumn({ name: "place_id" })
  place: PickupPlace

  @BeforeInsert()
  protected giveId(): void {
    this.id = generateEntityId(this.id, "slot")
  }
}
