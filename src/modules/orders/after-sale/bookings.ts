// One refund writes several rows: Medusa's on the purchase, one on each store order, and the payment
// provider's own. They share the id of a booking. For a claim or a lost dispute, it is the id of that cause.
import { generateEntityId, type Refund } from "@medusajs/medusa"
import type { EntityManager } from "typeorm"
import { AsyncContext } from "../../../platform/async-context"

export const newBookingId = (): string => generateEntityId("", "booking")

/** The booking that a payment provider is being asked to refund. Medusa's interface has no argument for it. */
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
