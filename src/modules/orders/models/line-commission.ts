import { Column, Entity, JoinColumn, OneToOne, PrimaryColumn } from "typeorm"
import { LineItem } from "./line-item"
import { asNumber } from "../../../models/support/columns"

/**
 * The commission on a store order's line, as it was at the sale. Shoppers cannot load it with
 * `expand`.
 */
@Entity()
export class LineCommission {
  @PrimaryColumn({ type: "varchar" })
  item_id!: string

  @OneToOne(() => LineItem, (line) => line.commission)
  @JoinColumn({ name: "item_id" })
  item?: LineItem

  /** The rule may have been changed or deleted since the sale. */
  @Column({ type: "varchar", nullable: true })
  rule_id!: string | null

  @Column({ type: "numeric", transformer: asNumber })
  rate!: number

  @Column({ type: "integer" })
  fixed_fee!: number

  /** The line's amount before tax, after the store's own discounts. */
  @Column({ type: "integer" })
  base!: number

  @Column({ type: "integer" })
  amount!: number
}
