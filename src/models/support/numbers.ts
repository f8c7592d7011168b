import type { ValueTransformer } from "typeorm"

/** The driver hands over `bigint` and `numeric` as text. */
export const asNumber: ValueTransformer = {
  to: (value) => value,
  from: (value) => (value === null ? null : Number(value)),
}
