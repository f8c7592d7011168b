import type { LineItem } from "@medusajs/medusa"
import { proportion, sumOf } from "../../platform/amounts/allocate"
import type { Settlement } from "../../types/money"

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
      return { ...each, count: each.quantity - shipped }
    })
    .filter(({ count }) => count > 0)

  const owed = unsent.filter(({ count, units_withdrawn }) => count > units_withdrawn)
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
