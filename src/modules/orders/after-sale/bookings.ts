// One refund writes several rows: Medusa's on the purchase, one on each store order, and the
// payment provider's own. A booking id ties them together. For a claim or a lost dispute, the
// booking id is the id of that claim or dispute.
import { generateEntityId, type Refund } from "@medusajs/medusa"
import type { EntityManager } from "typeorm"
import { AsyncContext } from "../../../platform/async-context"

export const newBookingId = (): string => generateEntityId("", "booking")

/**
 * The id of the booking that a payment provider is being asked to refund. Medusa's provider
 * interface has no argument for it.
 */
export const bookingBeingRefunded = new AsyncContext<string>()

export async function addToBooking(
  manager: EntityManager,
  bookingId: string,
  refunds: Refund[],
): Promise<void> {
  await manager.query("UPDATE refund SET markethall_booking_id = $1 WHERE id = ANY($2)", [
    bookingId,
    refunds.map(({ id }) => id),
  ])
}
