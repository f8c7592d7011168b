import { LineItemAdjustmentService as MedusaLineItemAdjustmentService } from "@medusajs/medusa"
import { Lifetime } from "awilix"
import { isFreeShipping } from "../cart/free-shipping"
import { proportion, sumOf } from "../../../platform/amounts/allocate"

type Generate = MedusaLineItemAdjustmentService["generateAdjustments"]

/** Only swaps and order edits use this service, and they contain only the marketplace's goods. */
export default class LineItemAdjustmentService extends MedusaLineItemAdjustmentService {
  static LIFE_TIME = Lifetime.SCOPED

  /**
   * Ignores stores' codes: the order may have one that discounted nothing, and it must not apply
   * now. Also caps the discount at the code's `max_amount`.
   */
  override async generateAdjustments(
    ...[basket, line, context]: Parameters<Generate>
  ): ReturnType<Generate> {
    const discounts = basket.discounts?.filter((code) => !code.store_id && !isFreeShipping(code))
    const generated = await super.generateAdjustments({ ...basket, discounts }, line, context)
    const maxAmount = discounts?.at(0)?.max_amount ?? null
    const listed = line.unit_price * line.quantity
    if (maxAmount === null || !listed) return generated

    const bought = basket.items.filter((each) => each.allow_discounts && !each.is_return)
    const basketTotal = sumOf(bought, (each) => each.unit_price * each.quantity)
    const share = proportion(maxAmount, listed, Math.max(listed, basketTotal))
    return generated.map((each) => ({ ...each, amount: Math.min(each.amount, share) }))
  }
}
