import { Column, Entity, PrimaryColumn } from "typeorm"

/** A store order's part of what belongs to the purchase as a whole, in minor units. */
@Entity()
export class OrderShare {
  @PrimaryColumn({ type: "varchar" })
  order_id!: string

  /** Its part of the payment, and so the most that it can refund. */
  @Column({ type: "integer" })
  paid!: number

  @Column({ type: "integer" })
  gift_card_total!: number

  @Column({ type: "integer" })
  gift_card_tax_total!: number

  /** What the marketplace's own code took off its lines and its shipping. */
  @Column({ type: "integer" })
  marketplace_discount!: number
}
