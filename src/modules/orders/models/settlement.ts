import { Column, Entity, PrimaryColumn } from "typeorm"
import { asNumber } from "../../../models/support/columns"
import type { Settlement as Fields } from "../../../types/money"

const IntegerColumn = (): PropertyDecorator => Column({ type: "integer", default: 0 })

@Entity()
export class Settlement implements Fields {
  @PrimaryColumn({ type: "varchar" }) id!: string
  @Column({ type: "varchar" }) order_id!: string

  @IntegerColumn() quantity!: number
  @IntegerColumn() total!: number
  @IntegerColumn() tax!: number
  @Column({ type: "numeric", default: 0, transformer: asNumber }) tax_rate!: number
  @IntegerColumn() paid!: number
  @IntegerColumn() funded!: number
  @IntegerColumn() commission!: number
  @IntegerColumn() tax_withheld!: number
  @IntegerColumn() paid_back!: number
  @IntegerColumn() funded_back!: number
  @IntegerColumn() commission_back!: number
  @IntegerColumn() tax_back!: number
  @IntegerColumn() units_back!: number
  @IntegerColumn() units_withdrawn!: number
  @IntegerColumn() units_replaced!: number
  @IntegerColumn() left_out!: number
  @IntegerColumn() units_left_out!: number
  @IntegerColumn() invoiced!: number
  @IntegerColumn() invoiced_tax!: number
  @IntegerColumn() credited!: number
  @IntegerColumn() credited_tax!: number
}
