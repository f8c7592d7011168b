import type { Fulfillment, LineItem, ShippingMethod, ShippingOption } from "@medusajs/medusa"
import MedusaFulfillmentService from "@medusajs/medusa/dist/services/fulfillment"
import type { FulfillmentItemPartition } from "@medusajs/medusa/dist/types/fulfillment"
import { Lifetime } from "awilix"

type CreateArguments = Parameters<MedusaFulfillmentService["createFulfillment"]>

export default class FulfillmentService extends MedusaFulfillmentService {
  static LIFE_TIME = Lifetime.SCOPED

  /**
   * An order is shipped by the option that was paid for, even if that option has been deleted
   * since.
   */
  override async createFulfillment(...request: CreateArguments): Promise<Fulfillment[]> {
    for (const method of request[0].shipping_methods) {
      method.shipping_option ??= await this.activeManager_.findOneOrFail<ShippingOption>(
        "ShippingOption",
        { where: { id: method.shipping_option_id }, withDeleted: true },
      )
    }
    return super.createFulfillment(...request)
  }

  /**
   * Medusa makes a fulfillment for each method, even an empty one, and loses lines whose product
   * has changed its shipping profile.
   */
  override partitionItems_(
    methods: ShippingMethod[],
    lines: LineItem[],
  ): FulfillmentItemPartition[] {
    const methodFor = ({ variant }: LineItem): ShippingMethod =>
      methods.find((each) => each.shipping_option.profile_id === variant?.product?.profile_id) ??
      methods[0]
    return methods
      .map((method) => ({
        shipping_method: method,
        items: lines.filter((line) => methodFor(line) === method),
      }))
      .filter(({ items }) => items.length)
  }
}
