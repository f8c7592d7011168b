import { OrderEditService as MedusaOrderEditService } from "@medusajs/medusa"
import type { OrderEdit } from "@medusajs/medusa"
import type { AddOrderEditLineItemInput } from "@medusajs/medusa/dist/types/order-edit"
import { Lifetime } from "awilix"
import { IsNull, Not } from "typeorm"
import { notAllowed } from "../errors"
import type { Container } from "./support/container"

type CreateArguments = Parameters<MedusaOrderEditService["create"]>

export default class OrderEditService extends MedusaOrderEditService {
  static LIFE_TIME = Lifetime.SCOPED
  declare protected readonly __container__: Container

  override async create(...request: CreateArguments): Promise<OrderEdit> {
    const purchases = this.__container__.purchaseService.withTransaction(this.activeManager_)
    await purchases.refuseIfSplit(request[0].order_id, "Order edits")
    return super.create(...request)
  }

  /** The store would get no order for it, and no money. */
  override async addLineItem(id: string, data: AddOrderEditLineItemInput): Promise<void> {
    const ofVendor = { id: data.variant_id, product: { store_id: Not(IsNull()) } }
    if (await this.activeManager_.existsBy("ProductVariant", ofVendor)) {
      throw notAllowed("An order edit cannot take in a store's products")
    }
    return super.addLineItem(id, data)
  }
}
