import type { Fulfillment, ShippingOption } from "@medusajs/medusa"
import MedusaFulfillmentService from "@medusajs/medusa/dist/services/fulfillment"
import { Lifetime } from "awilix"

type CreateArguments = Parameters<MedusaFulfillmentService["createFulfillment"]>

export default class FulfillmentService extends MedusaFulfillmentService {
  static LIFE_TIME = Lifetime.SCOPED

  /** An order is shipped by the option that was paid for, also if that has been deleted since. */
  override async createFulfillment(...request: CreateArguments): Promise<Fulfillment[]> {
    for (const method of request[0].shipping_methods) {
      method.shipping_option ??= await this.activeManager_.findOneOrFail<ShippingOption>(
        "ShippingOption",
        { where: { id: method.shipping_option_id }, withDeleted: true },
      )
    }
    return super.createFulfillment(...request)
  }
}
