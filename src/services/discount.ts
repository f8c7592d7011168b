import { type Discount, DiscountService as MedusaDiscountService } from "@medusajs/medusa"
import type {
  CreateDiscountInput,
  CreateDynamicDiscountInput,
} from "@medusajs/medusa/dist/types/discount"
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

  /** Medusa gives the new code its parent's usage limit, whatever limit was requested. */
  override createDynamicCode(id: string, data: CreateDynamicDiscountInput): Promise<Discount> {
    return this.atomicPhase_(async (manager) => {
      const child = await super.createDynamicCode(id, data)
      const usage_limit = data.usage_limit ?? child.usage_limit
      await manager.update("Discount", child.id, { usage_limit })
      return Object.assign(child, { usage_limit })
    })
  }

  override create(data: CreateDiscountInput): Promise<Discount> {
    return super.create(tagged(data))
  }
}
