import type { LineItem, Order } from "@medusajs/medusa"
import type { ReactElement } from "react"
import type { Values } from "../../../admin/shared/edits"
import { Field } from "../../../admin/shared/fields"
import { lineName } from "../../../platform/language/lines"
import { t } from "./messages"

export interface Countable {
  line: LineItem
  most: number
}

/** The lines of which some units are open to an action. */
export const countable = (lines: LineItem[], most: (line: LineItem) => number): Countable[] =>
  lines.map((line) => ({ line, most: most(line) })).filter(({ most }) => most > 0)

export const UnitFields = ({
  lines,
  startsFull,
}: {
  lines: Countable[]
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
  lines: Countable[],
): { item_id: string; quantity: number }[] =>
  lines
    .map(({ line: { id } }) => ({ item_id: id, quantity: Number(values[id]) }))
    .filter(({ quantity }) => quantity)

/** With the replacements, which can come back too. */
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
