import { DiscountService as MedusaDiscountService } from "@medusajs/medusa"
import type { Discount } from "@medusajs/medusa"
import type { CreateDiscountInput, UpdateDiscountInput } from "@medusajs/medusa/dist/types/discount"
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

  /** Medusa counts a use like this, later and without a lock. The checkout has counted it. */
  override update(id: string, update: UpdateDiscountInput): Promise<Discount> {
    const onlyCounts = Object.keys(update).join() === "usage_count"
    if (!onlyCounts) return super.update(id, update)
    return this.activeManager_.findOneOrFail<Discount>("Discount", {
      where: { id },
      withDeleted: true,
    })
  }

  override create(data: CreateDiscountInput): Promise<Discount> {
    return super.create(tagged(data))
  }
}
