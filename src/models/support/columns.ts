import { Column, type ColumnOptions, type ValueTransformer } from "typeorm"

/**
 * A column that `save` never writes, so that saving a stale record cannot overwrite it. Only
 * explicit SQL changes the column.
 */
export const ReadOnlyColumn = (options: ColumnOptions): PropertyDecorator =>
  Column({ ...options, insert: false, update: false })

/** Converts a `bigint` or `numeric` column, which the driver returns as text. */
export const asNumber: ValueTransformer = {
  to: (value) => value,
  from: (value) => (value === null ? null : Number(value)),
}
