import type { ShopConfig } from "markethall"
import { describe, type DescribedSlot } from "./describe"

export const shop: ShopConfig = {
  slots: {
    /** Below a pickup option, its store's free slots. The choice becomes the method's `data.slot_id`. */
    async "checkout.shipping-option"({ option, field, data }, { api }) {
      if (option.provider_id !== "pickup") return null
      const { slots } = await api.get<{ slots: (DescribedSlot & { id: string })[] }>(
        "/pickup/slots",
        { store_id: option.store_id },
      )
      if (!slots.length) return <p className="muted">No time for pickup is free at present.</p>
      return (
        <label className="field">
          Where and when
          <select name={field("slot_id")} defaultValue={String(data.slot_id)}>
            {slots.map((slot) => (
              <option key={slot.id} value={slot.id}>
                {describe(slot)}
              </option>
            ))}
          </select>
        </label>
      )
    },

    "order.part"({ order }) {
      const pickups = order.metadata?.pickups
      if (!Array.isArray(pickups) || order.status === "canceled") return null
      return <p className="event">Pickup at {pickups.join("; ")}</p>
    },
  },
}
