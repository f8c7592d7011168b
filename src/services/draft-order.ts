import { DraftOrderService as MedusaDraftOrderService, type DraftOrder } from "@medusajs/medusa"
import type { DraftOrderCreateProps } from "@medusajs/medusa/dist/types/draft-orders"
import { Lifetime } from "awilix"
import type { Container } from "./support/container"

export default class DraftOrderService extends MedusaDraftOrderService {
  static LIFE_TIME = Lifetime.SCOPED
  declare protected readonly __container__: Container

  /** A draft's shipping cannot be changed later, so one that could never be paid is refused now. */
  override create(data: DraftOrderCreateProps): Promise<DraftOrder> {
    return this.atomicPhase_(async (manager) => {
      const draft = await super.create(data)
      await this.__container__.checkoutService
        .withTransaction(manager)
        .assertShippable(draft.cart_id)
      return draft
    })
  }
}
