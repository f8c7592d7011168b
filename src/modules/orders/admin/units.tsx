import type { ClaimOrder, LineItem, Order } from "@medusajs/medusa"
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

/** The quantities that `UnitFields` starts with, by the line's id. */
export const firstUnits = (lines: LineWithLimit[], startsFull?: boolean): Values =>
  Object.fromEntries(
    lines.map(({ line, most }) => [line.id, String(startsFull || lines.length === 1 ? most : 0)]),
  )

export function UnitFields({
  lines,
  startsFull,
  onChange,
}: {
  lines: LineWithLimit[]
  startsFull?: boolean
  onChange?(lineId: string, quantity: string): void
}): ReactElement {
  const first = firstUnits(lines, startsFull)
  return (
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
          defaultValue={first[line.id]}
          onChange={({ target }) => onChange?.(line.id, target.value)}
        />
      ))}
    </>
  )
}

/** The `units` of a preview's query. Empty if no unit is chosen, or a quantity is not allowed. */
export function unitsQuery(values: Values, lines: LineWithLimit[]): string {
  const isAllowed = lines.every(
    ({ line, most }) => /^\d*$/.test(values[line.id]) && Number(values[line.id]) <= most,
  )
  const units = isAllowed ? unitsIn(values, lines) : []
  return units.map(({ item_id, quantity }) => `${item_id}:${quantity}`).join(",")
}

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

/** Whether a claim has a replacement that is not shipped yet. */
export const isWaitingReplacement = ({
  type,
  canceled_at,
  fulfillment_status,
}: ClaimOrder): boolean => type === "replace" && !canceled_at && fulfillment_status !== "shipped"

export const replacementText = ({ additional_items }: ClaimOrder): string =>
  additional_items
    .map((line) => t("orders.units", { quantity: line.quantity, name: lineName(line) }))
    .join("\n")
