import { OrderService as MedusaOrderService } from "@medusajs/medusa"
import type { Order } from "@medusajs/medusa"
import { Lifetime } from "awilix"
import { scoped } from "../access/scope"

type ListArguments = Parameters<MedusaOrderService["listAndCount"]>

export default class OrderService extends MedusaOrderService {
  static LIFE_TIME = Lifetime.SCOPED

  override listAndCount(...[selector, config]: ListArguments): Promise<[Order[], number]> {
    return super.listAndCount(scoped(selector), config)
  }
}
