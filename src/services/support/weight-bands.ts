import type { ShippingOption } from "@medusajs/medusa"
import { defineRefusals } from "../../platform/refusals"

export const bandRefusal = defineRefusals({
  shipping_too_heavy: ["notAllowed", "The goods are too heavy for {option}"],
  weight_bands_not_rising: [
    "invalid",
    "weight_bands: each max_weight must be above the one before, and only the last may be null",
    {
      sentence: "Each band has to be heavier than the one before. Only the last can have no limit.",
    },
  ],
  weight_bands_need_flat_rate: [
    "invalid",
    "weight_bands are only for a flat_rate option that is not for returns",
    {
      sentence: "An option for returns, or one that a carrier prices, cannot be priced by weight.",
    },
  ],
  weight_bands_with_further_item: [
    "invalid",
    "An option cannot have both weight_bands and a further_item_amount",
    { sentence: "An option that is priced by weight cannot have a price for each further item." },
  ],
  weight_bands_set_amount: [
    "invalid",
    "The amount of an option with weight_bands is its first band's: change weight_bands instead",
    { sentence: "This option is priced by weight. Change its bands under Settings > Shipping." },
  ],
})

/** Refuses an option whose bands are out of order, or contradict its other terms. */
export function assertBandsFit(option: ShippingOption): void {
  const { weight_bands: bands, price_type, is_return, further_item_amount, amount } = option
  if (!bands) return
  const limits = bands.map(({ max_weight }) => max_weight ?? Infinity)
  if (limits.some((limit, index) => index > 0 && limit <= limits[index - 1]))
    throw bandRefusal("weight_bands_not_rising")
  if (price_type !== "flat_rate" || is_return) throw bandRefusal("weight_bands_need_flat_rate")
  if (further_item_amount) throw bandRefusal("weight_bands_with_further_item")
  if (amount !== bands[0].amount) throw bandRefusal("weight_bands_set_amount")
}
