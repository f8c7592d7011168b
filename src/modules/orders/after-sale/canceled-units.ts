// Works out what the cancellation of some units of an order covers.
import type { LineItem } from "@medusajs/medusa"
import type { EntityManager } from "typeorm"
import { actingStoreId, asSystem } from "../../../access/actor"
import { sumOf, worthOfUnits } from "../../../platform/amounts/allocate"
import { newId } from "../../../platform/database/ids"
import { unitsToFulfil } from "../../../selling/left-to-ship"
import type { Cancellation } from "../../../types/after-sale"
import type { Settlement } from "../../../types/money"
import { needsParcel } from "../checkout/delivery"
import { refusal } from "../refusals"
import type { Draw } from "../settlement/settlement"
import type { Part } from "./purchases"
import { assertOwnUnits, countOf, type Units } from "./returns"

const ANNOUNCED_SQL = `
  SELECT item_id, quantity FROM return_item JOIN "return" ON id = return_id
  WHERE order_id = $1 AND status IN ('requested', 'requires_action')`

/**
 * The units that are not fulfilled, canceled, returned or in an open return. A line that needs no parcel
 * is delivered by its payment. An order that counts as shipped has had the rest of its units refunded.
 */
export async function cancelableUnitsOf(
  manager: EntityManager,
  { id, items, settlements, status, share }: Part,
): Promise<Units[]> {
  if (status === "canceled" || share.shipped_at) return []
  const announced: Units[] = await manager.query(ANNOUNCED_SQL, [id])
  return items
    .filter(needsParcel)
    .map((line) => {
      const unfulfilled = unitsToFulfil(
        line,
        settlements.find((each) => each.id === line.id),
      )
      const gone =
        line.canceled_quantity + (line.returned_quantity ?? 0) + countOf(line.id, announced)
      return { item_id: line.id, quantity: Math.min(unfulfilled, line.quantity - gone) }
    })
    .filter(({ quantity }) => quantity > 0)
}

export async function assertCancelableUnits(
  manager: EntityManager,
  order: Part,
  units: Units[],
): Promise<void> {
  if (order.status === "canceled") throw refusal("order_already_canceled")
  assertOwnUnits({ ...order, claims: [] }, units, "items")
  const cancelable = await cancelableUnitsOf(manager, order)
  for (const { id, title } of order.items) {
    const left = countOf(id, cancelable)
    if (countOf(id, units) > left)
      throw refusal("cancel_over_unfulfilled", { title, left, item_id: id })
  }
}

/**
 * Whether a refund that named no goods was large enough to be for one of these units. A store may have
 * meant it so, and a shopper who then canceled the unit would be paid for it twice.
 */
export function mayHaveBeenRefunded({ settlements, share }: Part, units: Units[]): boolean {
  const ofUnits = ({ paid, quantity }: Settlement, count: number): number =>
    quantity && worthOfUnits(paid, { quantity, before: 0, count })
  const unnamed =
    share.unsent_refunded - sumOf(settlements, (each) => ofUnits(each, each.units_withdrawn))
  return (
    unnamed > 0 &&
    settlements.some((each) => countOf(each.id, units) && unnamed + 1 >= ofUnits(each, 1))
  )
}

/** Whether nothing is left of a line once these units are canceled. */
export const isGoneWith = (
  units: Units[],
  { id, quantity, canceled_quantity }: LineItem,
): boolean => canceled_quantity + countOf(id, units) === quantity

/** The order's shipping methods, each with the lines of its shipping profile. */
const SHIPPED_LINES = `
  SELECT method.id, array_agg(line.id) AS line_ids
  FROM shipping_method method JOIN shipping_option option ON option.id = shipping_option_id
  JOIN line_item line ON line.order_id = method.order_id
  JOIN product_variant variant ON variant.id = line.variant_id
  JOIN product_shipping_profile shipped ON shipped.product_id = variant.product_id AND shipped.profile_id = option.profile_id
  WHERE method.order_id = $1 GROUP BY method.id`

/** The draws on the units, and on each shipping method that they leave with nothing to ship. */
export async function drawsOfCanceled(
  manager: EntityManager,
  order: Part,
  units: Units[],
): Promise<Draw[]> {
  const shipped: { id: string; line_ids: string[] }[] = await asSystem(
    "a deleted product or option still has its profile",
    () => manager.query(SHIPPED_LINES, [order.id]),
  )
  const parcelLines = order.items.filter(needsParcel)
  const isEmptied = (lines: LineItem[]): boolean =>
    lines.some(({ id }) => countOf(id, units)) && lines.every((line) => isGoneWith(units, line))
  const linesOf = (methodId: string): LineItem[] => {
    const lineIds = shipped.find(({ id }) => id === methodId)?.line_ids ?? []
    return parcelLines.filter(({ id }) => lineIds.includes(id))
  }
  const methods = order.settlements.filter(({ quantity }) => !quantity)
  // With one method, today's profiles do not matter: the method was paid for all of the parcel.
  const emptied = isEmptied(parcelLines)
    ? methods
    : methods.filter(({ id }) => methods.length > 1 && isEmptied(linesOf(id)))
  return [
    ...order.items.flatMap(({ id }) => {
      const count = countOf(id, units)
      return count ? { id, count, withdrawn: count, replaced: 0 } : []
    }),
    ...emptied.map(({ id }) => ({ id, count: 0, withdrawn: 0, replaced: 0 })),
  ]
}

/** Notes who canceled, for the store's record. `items` is null if the whole order is canceled. */
export async function recordCancellation(
  manager: EntityManager,
  orderId: string,
  items: Units[] | null,
): Promise<void> {
  const values = [
    newId("cancel"),
    orderId,
    Boolean(actingStoreId()),
    items && JSON.stringify(items),
  ]
  await asSystem("staff cannot change their record", () =>
    manager.query(
      "INSERT INTO markethall_cancellation (id, order_id, is_by_store, items) VALUES ($1, $2, $3, $4)",
      values,
    ),
  )
}

/** The cancellations of single units of an order, oldest first. */
export const unitCancellationsOf = (
  manager: EntityManager,
  orderId: string,
): Promise<Cancellation[]> =>
  manager.query(
    "SELECT id, created_at, is_by_store, items FROM markethall_cancellation WHERE order_id = $1 AND items IS NOT NULL ORDER BY created_at",
    [orderId],
  )
