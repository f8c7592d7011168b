import type { Config } from "markethall"
import { describe } from "./describe"
import BookingService from "./services/booking"

export const hooks: Config["hooks"] = {
  checkoutValidating: ({ cart_id }, { use }) => use(BookingService).holdForCart(cart_id),
  storeOrderPlaced: (order, { use }) => use(BookingService).book(order),
  storeOrderCanceled: ({ id }, { use }) => use(BookingService).free(id),

  /** The shopper's confirmation, and the store's notice of a new order, say where and when. */
  async letterWriting({ event, data, letter }, { use }) {
    if (!data.id || !["order.placed", "store_order.placed"].includes(event)) return
    for (const { order, slot } of await use(BookingService).listOf(data.id)) {
      letter.paragraphs.push(`Pickup from ${order.store?.name} at ${describe(slot)}`)
    }
  },
}
