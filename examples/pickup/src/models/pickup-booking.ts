import { BaseEntity, generateEntityId } from "@medusajs/medusa"
import { Order } from "markethall"
import { BeforeInsert, Column, Entity, JoinColumn, ManyToOne } from "typeorm"
import { PickupSlot } from "./pickup-slot"

/** A store order's seat in a slot. */
@Entity()
export class PickupBooking extends BaseEntity {
  @Column() store_id: string
  @Column() slot_id: string
  @Column() order_id: string
  @Column("timestamptz", { nullable: true }) reminded_at: Date | null

  @ManyToOne(() => PickupSlot)
  @JoinColumn({ name: "slot_id" })
  slot: PickupSlot

  @ManyToOne(() => Order)
  @JoinColumn({ name: "order_id" })
  order: Order

  @BeforeInsert()
  protected giveId(): void {
    this.id = generateEntityId(this.id, "seat")
  }
}
