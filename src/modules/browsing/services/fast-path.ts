import * as Medusa from "@medusajs/medusa"
import { Lifetime } from "awilix"
import type { Response } from "express"
import { isIntercepted } from "../../../api/middlewares/filter-response"
import type { Overrides } from "../../../platform/overrides"
import { settings } from "../../../platform/settings/settings"

/** What Medusa's product list goes through, and the fast path does not. */
const STANDS_IN_FOR = [
  "priceSelectionStrategy",
  "pricingService",
  ...["list", "listAndCount", "prepareListQuery_"].map((method) => `productService.${method}`),
  "productVariantInventoryService.setProductAvailability",
  "productVariantInventoryService.setVariantAvailability",
  "taxProviderService.getRegionRatesForProduct",
  "taxRateService.listByProduct",
  "productRepository",
  "moneyAmountRepository",
  ...[
    ...[
      "Product",
      "ProductVariant",
      "ProductOption",
      "ProductOptionValue",
      "MoneyAmount",
      "PriceList",
    ],
    ...["Image", "ProductCollection", "ProductTag", "ProductType", "ShippingProfile"],
  ].map((name) => `the entity ${name}`),
]

const answerShape = (): string =>
  JSON.stringify([Medusa.defaultStoreProductsFields, Medusa.defaultStoreProductsRelations])

/** As it is before any plugin or project has been loaded. */
const OWN_SHAPE = answerShape()

/** Decides whether storefront reads may skip Medusa: only while they would get the same answer. */
export default class FastPathService {
  static LIFE_TIME = Lifetime.SINGLETON
  private isOn = settings().fastPath
  private hasSteppedAside = false

  constructor(private readonly container: { logger: Medusa.Logger; overrides: Overrides }) {}

  /** Call it once everything has been loaded. */
  checkOverrides(): void {
    const obstacle =
      this.container.overrides.among(...STANDS_IN_FOR) ??
      (answerShape() !== OWN_SHAPE && "the changed default fields or relations of /store/products")
    if (!obstacle || !this.isOn) return
    this.isOn = false
    this.container.logger.warn(`The fast path is off, because it cannot honour ${obstacle}.`)
  }

  /** A middleware that has wrapped the answer would not see one that is sent as finished bytes. */
  mayAnswer(res: Response): boolean {
    if (!this.isOn || !isIntercepted(res)) return this.isOn
    if (!this.hasSteppedAside) {
      this.container.logger.warn(
        "The fast path is off for requests whose answer a middleware changes.",
      )
    }
    this.hasSteppedAside = true
    return false
  }
}
