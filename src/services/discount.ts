import { DiscountService as MedusaDiscountService } from "@medusajs/medusa"
import type { Discount } from "@medusajs/medusa"
import type { CreateDiscountInput } from "@medusajs/medusa/dist/types/discount"
import { Lifetime } from "awilix"
import { scoped, tagged } from "../access/scope"

type ListArguments = Parameters<MedusaDiscountService["list"]>

export default class DiscountService extends MedusaDiscountService {
  static LIFE_TIME = Lifetime.SCOPED

  override list(...[selector = {}, config]: ListArguments): Promise<Discount[]> {
    return super.list(scoped(selector), config)
  }

  override listAndCount(...[selector = {}, config]: ListArguments): Promise<[Discount[], number]> {
    return super.listAndCount(scoped(selector), config)
  }

  override create(data: CreateDiscountInput): Promise<Discount> {
    return super.create(tagged(data))
  }
}
