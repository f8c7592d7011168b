import { ShippingOptionService as MedusaShippingOptionService } from "@medusajs/medusa"
import type { ShippingOption } from "@medusajs/medusa"
import { Lifetime } from "awilix"
import { scoped } from "../access/scope"

type ListArguments = Parameters<MedusaShippingOptionService["list"]>

export default class ShippingOptionService extends MedusaShippingOptionService {
  static LIFE_TIME = Lifetime.SCOPED

  override list(...[selector = {}, config]: ListArguments): Promise<ShippingOption[]> {
    return super.list(scoped(selector), config)
  }

  override listAndCount(
    ...[selector = {}, config]: ListArguments
  ): Promise<[ShippingOption[], number]> {
    return super.listAndCount(scoped(selector), config)
  }
}
