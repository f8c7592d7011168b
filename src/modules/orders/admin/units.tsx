import type { LineItem, Order } from "@medusajs/medusa"
import type { ReactElement } from "react"
import type { Values } from "../../../admin/shared/edits"
import { Field } from "../../../admin/shared/fields"
import { lineName } from "../../../platform/language/lines"
import { t } from "./messages"

export interface LineWithLimit {
  line: LineItem
  most: number
}

/** Pairs each line with the most units that an action can take from it, and drops the lines with none. */
export const withLimits = (lines: LineItem[], most: (line: LineItem) => number): LineWithLimit[] =>
  lines.map((line) => ({ line, most: most(line) })).filter(({ most }) => most > 0)

export const UnitFields = ({
  lines,
  startsFull,
}: {
  lines: LineWithLimit[]
  startsFull?: boolean
}): ReactElement => (
  <>
    {lines.map(({ line, most }) => (
      <Field
        key={line.id}
        label={lineName(line)}
        hint={t("orders.unitsHint", { most })}
        name={line.id}
        type="number"
        required
        min={0}
        max={most}
        defaultValue={startsFull || lines.length === 1 ? most : 0}
      />
    ))}
  </>
)

export const unitsIn = (
  values: Values,
  lines: LineWithLimit[],
): { item_id: string; quantity: number }[] =>
  lines
    .map(({ line: { id } }) => ({ item_id: id, quantity: Number(values[id]) }))
    .filter(({ quantity }) => quantity)

/** The order's lines and its claims' replacement lines, which can be returned too. */
export const linesOf = ({ items, claims }: Order): LineItem[] => [
  ...items,
  ...claims.flatMap(({ additional_items }) => additional_items),
]

export const unitsText = (order: Order, units: { item_id: string; quantity: number }[]): string =>
  units
    .map(({ item_id, quantity }) =>
      t("orders.units", {
        quantity,
        name: lineName(
          linesOf(order).find(({ id }) => id === item_id) ?? { title: t("orders.unknownItem") },
        ),
      }),
    )
    .join("\n")
