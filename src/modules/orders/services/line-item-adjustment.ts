import { LineItemAdjustmentService as MedusaLineItemAdjustmentService } from "@medusajs/medusa"
import { Lifetime } from "awilix"
import { isFreeShipping } from "../cart/free-shipping"
import { proportion, sumOf } from "../../../platform/amounts/allocate"

type Generate = MedusaLineItemAdjustmentService["generateAdjustments"]

/** Only swaps and order edits still come here, and they hold nothing but the marketplace's goods. */
export default class LineItemAdjustmentService extends MedusaLineItemAdjustmentService {
  static LIFE_TIME = Lifetime.SCOPED

  /** Their order may hold a store's code, which took nothing off it and must not do so now. */
  override async generateAdjustments(
    ...[basket, line, context]: Parameters<Generate>
  ): ReturnType<Generate> {
    const discounts = basket.discounts?.filter((code) => !code.store_id && !isFreeShipping(code))
    const generated = await super.generateAdjustments({ ...basket, discounts }, line, context)
    const most = discounts?.at(0)?.max_amount ?? null
    const listed = line.unit_price * line.quantity
    if (most === null || !listed) return generated

    const bought = basket.items.filter((each) => each.allow_discounts && !each.is_return)
    const whole = sumOf(bought, (each) => each.unit_price * each.quantity)
    const share = proportion(most, listed, Math.max(listed, whole))
    return generated.map((each) => ({ ...each, amount: Math.min(each.amount, share) }))
  }
}
