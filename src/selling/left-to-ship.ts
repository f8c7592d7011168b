// The rules for how many units a store still has to fulfil and to ship.
import type { LineItem } from "@medusajs/medusa"
import { proportion, sumOf } from "../platform/amounts/allocate"
import type { Settlement } from "../types/money"

type Line = Pick<LineItem, "quantity" | "fulfilled_quantity" | "shipped_quantity">
type Withdrawals = Pick<Settlement, "paid" | "paid_back" | "units_withdrawn">

/**
 * Returns how many units of a line can still be fulfilled. A unit that was withdrawn before
 * fulfilment is back in stock, and does not count.
 */
export const unitsToFulfil = (
  line: Pick<Line, "quantity" | "fulfilled_quantity">,
  settlement?: Pick<Settlement, "units_withdrawn">,
): number =>
  Math.max(0, line.quantity - (line.fulfilled_quantity ?? 0) - (settlement?.units_withdrawn ?? 0))

/**
 * Returns how many units the shopper is still waiting for. Withdrawn units count until their price
 * is refunded.
 */
export function unitsToShip(
  { quantity, shipped_quantity }: Pick<Line, "quantity" | "shipped_quantity">,
  { paid, paid_back, units_withdrawn }: Withdrawals,
): number {
  const isRepaid = quantity > 0 && paid_back >= Math.floor(paid / quantity) * units_withdrawn
  return Math.max(0, quantity - (shipped_quantity ?? 0) - (isRepaid ? units_withdrawn : 0))
}

/**
 * The SQL for `unitsToShip`, over the rows `line` and `settlement`. The settlement may be missing.
 */
export const UNITS_TO_SHIP = `
  greatest(0, line.quantity - coalesce(line.shipped_quantity, 0)
    - CASE WHEN settlement.paid_back >= (settlement.paid / nullif(line.quantity, 0)) * settlement.units_withdrawn
      THEN settlement.units_withdrawn ELSE 0 END)`

interface OrderWithSettlements {
  status: string
  items: Pick<LineItem, "id" | "shipped_quantity">[]
  settlements: Settlement[]
  share: { unsent_refunded: number }
}

/**
 * Whether everything that remains of an order has been shipped. Medusa cannot cancel part of an
 * order, so a store refunds the units that it will not send, or books them as a return. Completing
 * the order replaces neither step.
 */
export function isShippedInFull({
  status,
  items,
  settlements,
  share,
}: OrderWithSettlements): boolean {
  if (!items.some((line) => line.shipped_quantity)) return false
  const unsent = settlements
    .map((each) => {
      const shipped = items.find(({ id }) => id === each.id)?.shipped_quantity ?? 0
      return { ...each, shipped_quantity: shipped, count: each.quantity - shipped }
    })
    .filter(({ count }) => count > 0)

  const owed = unsent.filter((each) => unitsToShip(each, each))
  const isRestAbandoned =
    share.unsent_refunded > 0 || status === "completed" || status === "archived"
  if (owed.length && !isRestAbandoned) return false
  // A plain refund reverses only part of the marketplace's funding. The store must not earn the
  // rest for goods that it never sent.
  const funding = sumOf(unsent, ({ funded, count, quantity }) =>
    proportion(funded, count, quantity),
  )
  if (owed.length && sumOf(settlements, ({ funded_back }) => funded_back) < funding) return false

  const worth = sumOf(unsent, ({ paid, count, quantity }) => proportion(paid, count, quantity))
  // A refund that was calculated from a rounded unit price can be one cent short for each unit.
  const tolerance = Math.min(
    sumOf(unsent, ({ count }) => count),
    Math.floor(worth / 100),
  )
  return share.unsent_refunded + tolerance >= worth
}
