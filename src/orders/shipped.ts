import type { LineItem, Refund } from "@medusajs/medusa"
import { proportion, sumOf } from "../money/allocate"

interface Shipping {
  status: string
  /** With their totals. */
  items: Pick<LineItem, "quantity" | "shipped_quantity" | "returned_quantity" | "total">[]
  refunds: Pick<Refund, "amount" | "reason">[]
}

const owedOf = (line: Shipping["items"][number]): number =>
  line.quantity - Math.max(line.shipped_quantity ?? 0, line.returned_quantity ?? 0)

/**
 * Whether all that remains of an order has been shipped. Medusa cannot cancel part of an order, so
 * a store refunds what it will not send, or completes the order without it.
 */
export function isShippedInFull({ status, items, refunds }: Shipping): boolean {
  if (!items.some((line) => line.shipped_quantity)) return false
  const owed = items.filter(owedOf)
  if (!owed.length || status === "completed" || status === "archived") return true

  const forGoodsKept = refunds.filter(({ reason }) => reason !== "return" && reason !== "claim")
  const worth = sumOf(owed, (line) => proportion(line.total ?? 0, owedOf(line), line.quantity))
  // A refund that was worked out by the unit can be a cent short for each.
  return (
    forGoodsKept.length > 0 && sumOf(forGoodsKept, (r) => r.amount) + sumOf(owed, owedOf) >= worth
  )
}
