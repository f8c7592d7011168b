import { Column, Entity, PrimaryColumn } from "typeorm"

/**
 * An order's share of its purchase's payment and gift cards, in minor units. An unsplit order's
 * share is the whole.
 */
@Entity()
export class OrderShare {
  @PrimaryColumn({ type: "varchar" })
  order_id!: string

  /** The order's share of the payment, which is the most that it can refund in money. */
  @Column({ type: "integer" })
  paid!: number

  @Column({ type: "integer" })
  gift_card_total!: number

  @Column({ type: "integer" })
  gift_card_tax_total!: number

  /** How much of `gift_card_total` has been restored to the cards. */
  @Column({ type: "integer" })
  gift_card_refunded!: number

  /**
   * What has been refunded other than for goods that were sent. It can count as the refund of
   * unsent goods.
   */
  @Column({ type: "integer", default: 0 })
  unsent_refunded!: number

  /**
   * The total of failed refunds that the shopper is still owed. If they were for goods, the
   * earnings stay pending.
   */
  @Column({ type: "integer", default: 0 })
  owed!: number

  /** How much more the order earns than the shopper paid for it. */
  @Column({ type: "integer", default: 0 })
  excess!: number

  /** Whether the order's earnings are held for a super-admin's review. */
  @Column({ type: "boolean", default: false })
  is_held!: boolean

  @Column({ type: "timestamptz", nullable: true })
  released_at!: Date | null

  /**
   * Whether the order's settlements were created or rewritten after the sale, as by an edit or a
   * swap.
   */
  @Column({ type: "boolean", default: false })
  is_restated!: boolean

  /**
   * When everything that remained of the order had been shipped. The hold period of its earnings
   * starts then.
   */
  @Column({ type: "timestamptz", nullable: true })
  shipped_at!: Date | null
}
