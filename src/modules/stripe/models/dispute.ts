import { BaseEntity } from "@medusajs/medusa"
import { Column, Entity } from "typeorm"

/** A shopper's dispute of a purchase's payment. Its id is the one at the payment provider. */
@Entity()
export class Dispute extends BaseEntity {
  @Column({ type: "varchar" })
  order_id!: string

  @Column({ type: "varchar" })
  status!: "open" | "won" | "lost"
}
