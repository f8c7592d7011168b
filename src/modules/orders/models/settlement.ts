import { Column, Entity, PrimaryColumn } from "typeorm"
import { asNumber } from "../../../models/support/columns"
import type { Settlement as Fields } from "../../../types/money"

const Whole = (): PropertyDecorator => Column({ type: "integer", default: 0 })

@Entity()
export class Settlement implements Fields {
  @PrimaryColumn({ type: "varchar" }) id!: string
  @Column({ type: "varchar" }) order_id!: string

  @Whole() quantity!: number
  @Whole() total!: number
  @Whole() tax!: number
  @Column({ type: "numeric", default: 0, transformer: asNumber }) tax_rate!: number
  @Whole() paid!: number
  @Whole() funded!: number
  @Whole() commission!: number
  @Whole() tax_withheld!: number
  @Whole() paid_back!: number
  @Whole() funded_back!: number
  @Whole() commission_back!: number
  @Whole() tax_back!: number
  @Whole() units_back!: number
  @Whole() units_withdrawn!: number
  @Whole() units_replaced!: number
  @Whole() invoiced!: number
  @Whole() invoiced_tax!: number
  @Whole() credited!: number
  @Whole() credited_tax!: number
}
