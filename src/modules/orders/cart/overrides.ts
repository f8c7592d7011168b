import type { Logger } from "@medusajs/medusa"
import type { Context } from "../../../platform/context"
import type { Overrides } from "../../../platform/overrides"

/** The quote and the checkout see to these themselves, unless one of the overrides beside them has a say. */
const HONOURED_OVERRIDES = {
  prices: [
    "priceSelectionStrategy",
    "pricingService.getProductVariantsPricing",
    "pricingService.getProductVariantPricing_",
    "moneyAmountRepository",
  ],
  "a new line": ["lineItemService.create", "lineItemRepository"],
  "a line's first price": [
    "lineItemService",
    "lineItemRepository",
    "cartService.addOrUpdateLineItems",
    "the entity LineItem",
  ],
  "a merged line": [
    "lineItemService.update",
    "lineItemService.list",
    "lineItemRepository",
    "the entity LineItem",
  ],
  authorization: ["cartService.authorizePayment", "cartService.createTaxLines"],
  "a new method": ["cartService.addShippingMethod"],
  stock: ["productVariantInventoryService", "productVariantService.retrieve"],
  rates: ["taxProviderService"],
  shipping: ["shippingOptionService.getPrice_"],
  total: [
    "taxCalculationStrategy",
    "newTotalsService",
    "totalsService",
    "cartService.decorateTotals",
  ],
}

export const isOverridden = (
  overrides: Overrides,
  what: keyof typeof HONOURED_OVERRIDES,
): boolean => Boolean(overrides.among(...HONOURED_OVERRIDES[what]))

/** What no cart can honour, and what to do instead. */
const IGNORED_OVERRIDES: [overridden: string[], consequence: string][] = [
  [
    [
      "discountService.calculateDiscountForLineItem",
      "discountService.validateDiscountForCartOrThrow",
      "discountService.validateDiscountForProduct",
      "lineItemAdjustmentService.generateAdjustments",
      "lineItemAdjustmentService.createAdjustments",
    ],
    "is not asked about carts, whose codes the quote works out. The hook checkoutValidating can refuse one",
  ],
  [
    ["lineItemService.generate", "lineItemService.generateLineItem"],
    "can give a line a price only with should_merge: false. The quote prices every other line anew",
  ],
]

export function warnAboutIgnoredOverrides({ use }: Context): void {
  for (const [names, consequence] of IGNORED_OVERRIDES) {
    const override = use<Overrides>("overrides").among(...names)
    if (override) use<Logger>("logger").warn(`${override} ${consequence}.`)
  }
}
