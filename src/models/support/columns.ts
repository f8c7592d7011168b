import { Column, type ColumnOptions, type ValueTransformer } from "typeorm"

/** Written by its own statements alone, so that saving a record that was loaded earlier cannot undo them. */
export const ReadOnlyColumn = (options: ColumnOptions): PropertyDecorator =>
  Column({ ...options, insert: false, update: false })

/** The driver hands over `bigint` and `numeric` as text. */
export const asNumber: ValueTransformer = {
  to: (value) => value,
  from: (value) => (value === null ? null : Number(value)),
}
