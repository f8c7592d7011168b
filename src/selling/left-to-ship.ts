// What a store has yet to pack and to send.
import type { LineItem } from "@medusajs/medusa"
import { proportion, sumOf } from "../platform/amounts/allocate"
import type { Settlement } from "../types/money"

type Line = Pick<LineItem, "quantity" | "fulfilled_quantity" | "shipped_quantity">
type Withdrawals = Pick<Settlement, "paid" | "paid_back" | "units_withdrawn">

/** A unit that was taken back before it was sent is in stock again, and cannot be fulfilled. */
export const unitsToFulfil = (
  line: Pick<Line, "quantity" | "fulfilled_quantity">,
  settlement?: Pick<Settlement, "units_withdrawn">,
): number =>
  Math.max(0, line.quantity - (line.fulfilled_quantity ?? 0) - (settlement?.units_withdrawn ?? 0))

/** The units that the shopper waits for. Those that were taken back count for as long as the store keeps their price. */
export function unitsToShip(
  { quantity, shipped_quantity }: Pick<Line, "quantity" | "shipped_quantity">,
  { paid, paid_back, units_withdrawn }: Withdrawals,
): number {
  const isRepaid = quantity > 0 && paid_back >= Math.floor(paid / quantity) * units_withdrawn
  return Math.max(0, quantity - (shipped_quantity ?? 0) - (isRepaid ? units_withdrawn : 0))
}

/** The same for the rows `line` and `settlement`, of which the latter may be missing. */
export const UNITS_TO_SHIP = `
  greatest(0, line.quantity - coalesce(line.shipped_quantity, 0)
    - CASE WHEN settlement.paid_back >= (settlement.paid / nullif(line.quantity, 0)) * settlement.units_withdrawn
      THEN settlement.units_withdrawn ELSE 0 END)`

interface Shipping {
  status: string
  items: Pick<LineItem, "id" | "shipped_quantity">[]
  settlements: Settlement[]
  share: { unsent_refunded: number }
}

/**
 * Whether all that remains of an order has been shipped. Medusa cannot cancel part of an order, so a
 * store refunds what it will not send, or takes it back as a return. Completing the order is neither.
 */
export function isShippedInFull({ status, items, settlements, share }: Shipping): boolean {
  if (!items.some((line) => line.shipped_quantity)) return false
  const unsent = settlements
    .map((each) => {
      const shipped = items.find(({ id }) => id === each.id)?.shipped_quantity ?? 0
      return { ...each, shipped_quantity: shipped, count: each.quantity - shipped }
    })
    .filter(({ count }) => count > 0)

  const owed = unsent.filter((each) => unitsToShip(each, each))
  const isGivenUp = share.unsent_refunded > 0 || status === "completed" || status === "archived"
  if (owed.length && !isGivenUp) return false
  // A bare refund takes back only part of the funding, and the rest would be paid for nothing.
  const funding = sumOf(unsent, ({ funded, count, quantity }) =>
    proportion(funded, count, quantity),
  )
  if (owed.length && sumOf(settlements, ({ funded_back }) => funded_back) < funding) return false

  const worth = sumOf(unsent, ({ paid, count, quantity }) => proportion(paid, count, quantity))
  // A refund that was worked out by the unit can be a cent short for each.
  const slack = Math.min(
    sumOf(unsent, ({ count }) => count),
    Math.floor(worth / 100),
  )
  return share.unsent_refunded + slack >= worth
}
