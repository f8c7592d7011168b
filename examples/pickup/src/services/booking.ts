import type { ShippingMethod } from "@medusajs/medusa"
import { asSystem, BaseService, notAllowed, Uses, type StoreOrderEvent } from "markethall"
import { describe } from "../describe"
import { PickupBooking } from "../models/pickup-booking"
import { PickupSlot } from "../models/pickup-slot"
import type PickupService from "./pickup"

const DUE = `
  UPDATE pickup_booking SET reminded_at = now() FROM pickup_slot slot
  WHERE slot.id = slot_id AND reminded_at IS NULL AND starts_at BETWEEN now() AND now() + interval '1 day'
  RETURNING pickup_booking.id`

const NOTE_PICKUPS = `UPDATE "order" SET metadata = coalesce(metadata, '{}') || $2::jsonb WHERE id = $1`

/** The seats. A cart only names its slot: the seat is taken with the order. */
export default class BookingService extends BaseService {
  @Uses() protected readonly pickupService: PickupService

  /** Refuses a slot that is another store's, over or full. Otherwise it stays open until the transaction ends. */
  async hold(slotId: string, storeId: string | null): Promise<PickupSlot> {
    const isOffered =
      storeId && (await this.activeManager_.existsBy(PickupSlot, { id: slotId, store_id: storeId }))
    if (!isOffered) throw notAllowed("This store has no such pickup slot: choose another")
    const slot = await this.pickupService.lockSlot(slotId)
    if (slot.starts_at <= new Date()) throw notAllowed("This pickup slot has begun: choose another")
    if (slot.taken >= slot.capacity) throw notAllowed("This pickup slot is full: choose another")
    return slot
  }

  async holdForCart(cart_id: string): Promise<void> {
    for (const { slotId, storeId } of await this.choicesIn({ cart_id }))
      await this.hold(slotId, storeId)
  }

  async book({ id: order_id, store_id }: StoreOrderEvent): Promise<void> {
    const manager = this.activeManager_
    const choices = await this.choicesIn({ order_id })
    for (const slot_id of new Set(choices.map(({ slotId }) => slotId))) {
      await manager.save(manager.create(PickupBooking, { slot_id, order_id, store_id }))
    }
    // A guest's link shows an order's metadata, and not its shipping methods' data.
    const pickups = (await this.listOf(order_id)).map(({ slot }) => describe(slot))
    if (pickups.length) await manager.query(NOTE_PICKUPS, [order_id, JSON.stringify({ pickups })])
  }

  async free(order_id: string): Promise<void> {
    await asSystem("staff may cancel an order, and only read its seat", () =>
      this.activeManager_.delete(PickupBooking, { order_id }),
    )
  }

  /** Those of a store order, or of all the store orders of a purchase. */
  listOf(id: string): Promise<PickupBooking[]> {
    return this.activeManager_.find(PickupBooking, {
      where: [{ order_id: id }, { order: { parent_order_id: id } }],
      relations: { slot: { place: true }, order: { store: true } },
    })
  }

  /** The mark and the event commit together, so each seat gets one reminder. */
  remind(): Promise<void> {
    return this.atomicPhase_(async (manager) => {
      const [due]: [{ id: string }[]] = await manager.query(DUE)
      for (const { id } of due) await this.emit("pickup.due", { id })
    })
  }

  /** In the order of their slots, so that two checkouts never wait for each other's locks. */
  private async choicesIn(
    basket: { cart_id: string } | { order_id: string },
  ): Promise<{ slotId: string; storeId: string | null }[]> {
    const methods = await this.activeManager_.find<ShippingMethod>("ShippingMethod", {
      where: { ...basket, shipping_option: { provider_id: "pickup" } },
      relations: { shipping_option: true },
    })
    return methods
      .map(({ data, shipping_option }) => ({
        slotId: String(data.slot_id),
        storeId: shipping_option.store_id,
      }))
      .sort((a, b) => a.slotId.localeCompare(b.slotId))
  }
}
