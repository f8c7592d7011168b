import type { ShippingMethod } from "@medusajs/medusa"
import type { CreateShippingMethodDto } from "@medusajs/medusa/dist/types/shipping-options"
import { invalid, ShippingOptionService as Base, Uses } from "markethall"
import { describe } from "../describe"
import type BookingService from "./booking"

export default class ShippingOptionService extends Base {
  @Uses() protected readonly bookingService: BookingService

  /** A pickup method carries its slot, and the words for it that the order shows. */
  override createShippingMethod(
    optionId: string,
    data: Record<string, unknown> | undefined,
    config: CreateShippingMethodDto,
  ): Promise<ShippingMethod> {
    return this.atomicPhase_(async () => {
      const { provider_id, store_id } = await this.retrieve(optionId)
      if (provider_id !== "pickup") return super.createShippingMethod(optionId, data ?? {}, config)
      // Only a checkout takes a seat.
      if (!config.cart_id && config.cart?.type !== "default" && config.cart?.type !== "draft_order")
        throw invalid("Pickup can be chosen only for a cart")
      if (typeof data?.slot_id !== "string") throw invalid("data.slot_id must name a pickup slot")
      const slot = await this.bookingService.hold(data.slot_id, store_id)
      return super.createShippingMethod(
        optionId,
        { slot_id: slot.id, pickup: describe(slot) },
        config,
      )
    })
  }
}
