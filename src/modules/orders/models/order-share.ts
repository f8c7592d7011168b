import { Column, Entity, PrimaryColumn } from "typeorm"

/** An order's part of its purchase's payment and gift cards, in minor units. An unsplit order has all of them. */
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

  /** How much of `gift_card_total` has gone back on the cards since. */
  @Column({ type: "integer" })
  gift_card_refunded!: number

  /** What has gone back other than for goods that were sent, and so can stand for unsent ones. */
  @Column({ type: "integer", default: 0 })
  unsent_refunded!: number

  /** Refunds that have failed, and that the shopper has yet to get. For goods, it keeps the earnings pending. */
  @Column({ type: "integer", default: 0 })
  owed!: number

  /** How far the order's earnings exceed what the shopper has paid for it. */
  @Column({ type: "integer", default: 0 })
  excess!: number

  /** Whether its earnings wait for a super-admin. */
  @Column({ type: "boolean", default: false })
  is_held!: boolean

  @Column({ type: "timestamptz", nullable: true })
  released_at!: Date | null

  /** Whether its settlements were made or changed after the sale, as by an edit or a swap. */
  @Column({ type: "boolean", default: false })
  is_restated!: boolean

  /** When all that remained of the order had been shipped. Its earnings are held from then. */
  @Column({ type: "timestamptz", nullable: true })
  shipped_at!: Date | null
}
