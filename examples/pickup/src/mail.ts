import type { Composer, Config } from "markethall"
import { describe } from "./describe"
import { PickupBooking } from "./models/pickup-booking"

const reminder: Composer<{ id: string }> = async ({ id }, { manager }) => {
  const relations = { slot: { place: true }, order: { store: true, parent: true } }
  const [booking] = await manager.find(PickupBooking, { where: { id }, relations })
  // It has been canceled meanwhile.
  if (!booking) return []
  const { order, slot } = booking
  const letter = {
    subject: `Remember to pick up your order #${order.parent?.display_id}`,
    paragraphs: [`${order.store?.name} expects you at ${describe(slot)}`],
  }
  return [[[order.email], letter]]
}

export const mail: Config["mail"] = { "pickup.due": reminder }
