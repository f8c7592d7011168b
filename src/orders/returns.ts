import type { LineItem } from "@medusajs/medusa"
import { invalid } from "../errors"
import { proportion, sumOf } from "../money/allocate"

interface Units {
  item_id: string
  quantity: number
}

/** With its totals. */
type Line = Pick<LineItem, "id" | "quantity" | "returned_quantity" | "total">

interface Comparison {
  /** For each line that was announced or has come, with how many of it are back by now. */
  arrived: (Units & { returned_quantity: number })[]
  /** Below zero when less has come than was announced. */
  worthOfSurplus: number
}

const countOf = ({ id }: Line, units: Units[]): number =>
  sumOf(units, ({ item_id, quantity }) => (item_id === id ? quantity : 0))

/** Compares what has come back of an order with what its return announced. */
export function compareReturn(lines: Line[], announced: Units[], received: Units[]): Comparison {
  const stranger = received.find(({ item_id }) => !lines.some(({ id }) => id === item_id))
  if (stranger) throw invalid(`items: ${stranger.item_id} is not a line of this order`)
  if (!sumOf(received, ({ quantity }) => quantity)) {
    throw invalid("items must have at least one unit: cancel a return of which nothing has come")
  }

  const named = lines.filter((line) =>
    [...announced, ...received].some((u) => u.item_id === line.id),
  )
  return {
    arrived: named.map((line) => ({
      item_id: line.id,
      quantity: countOf(line, received),
      returned_quantity: (line.returned_quantity ?? 0) + countOf(line, received),
    })),
    worthOfSurplus: sumOf(named, (line) => {
      const worth = (units: Units[]): number =>
        proportion(line.total ?? 0, countOf(line, units), line.quantity)
      return worth(received) - worth(announced)
    }),
  }
}
