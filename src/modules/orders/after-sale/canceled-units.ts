// Works out what the cancellation of some units of an order covers.
import type { LineItem } from "@medusajs/medusa"
import type { EntityManager } from "typeorm"
import { actingStoreId, asSystem } from "../../../access/actor"
import { newId } from "../../../platform/database/ids"
import { unitsToFulfil } from "../../../selling/left-to-ship"
import { needsParcel } from "../checkout/delivery"
import { refusal } from "../refusals"
import type { Draw } from "../settlement/settlement"
import type { Part } from "./purchases"
import { assertOwnUnits, countOf, type Units } from "./returns"

/** The units that are not fulfilled, canceled or returned. A line that needs no parcel is delivered by its payment. */
export const cancelableUnitsOf = ({
  items,
  settlements,
  status,
}: Pick<Part, "items" | "settlements" | "status">): Units[] =>
  items
    .filter((line) => needsParcel(line) && status === "pending")
    .map((line) => ({
      item_id: line.id,
      quantity: unitsToFulfil(
        line,
        settlements.find(({ id }) => id === line.id),
      ),
    }))
    .filter(({ quantity }) => quantity > 0)

export function assertCancelableUnits(order: Part, units: Units[]): void {
  if (order.status === "canceled") throw refusal("order_already_canceled")
  assertOwnUnits({ ...order, claims: [] }, units, "items")
  const cancelable = cancelableUnitsOf(order)
  for (const { id, title } of order.items) {
    const left = countOf(id, cancelable)
    if (countOf(id, units) > left)
      throw refusal("cancel_over_unfulfilled", { title, left, item_id: id })
  }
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
  const methods: { id: string; line_ids: string[] }[] = await asSystem(
    "a deleted product or option still has its profile",
    () => manager.query(SHIPPED_LINES, [order.id]),
  )
  const parcelLines = order.items.filter(needsParcel)
  const isEmptied = (lines: LineItem[]): boolean =>
    lines.some(({ id }) => countOf(id, units)) && lines.every((line) => isGoneWith(units, line))
  // With one method, today's profiles do not matter: the method was paid for all of the parcel.
  const emptied = order.settlements.filter(({ id, quantity }, _, all) => {
    const isOnlyMethod = all.filter((each) => !each.quantity).length === 1
    const own = methods.find((method) => method.id === id)?.line_ids ?? []
    return (
      !quantity &&
      (isEmptied(parcelLines) ||
        (!isOnlyMethod && isEmptied(parcelLines.filter((line) => own.includes(line.id)))))
    )
  })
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
