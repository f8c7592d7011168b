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
      const draft = await super.create({ ...data, shipping_methods: await this.priced(data) })
      await this.__container__.checkoutService
        .withTransaction(manager)
        .assertShippable(draft.cart_id)
      return draft
    })
  }

  /** Once one method has a price of its own, Medusa refuses those that have none. */
  private async priced({
    shipping_methods: methods,
  }: DraftOrderCreateProps): Promise<typeof methods> {
    if (methods.every(({ price }) => price === undefined)) return methods
    const options = this.__container__.shippingOptionService.withTransaction(this.activeManager_)
    return Promise.all(
      methods.map(async (method) => ({
        ...method,
        price: method.price ?? (await options.retrieve(method.option_id)).amount ?? undefined,
      })),
    )
  }
}
