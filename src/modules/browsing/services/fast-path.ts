import * as Medusa from "@medusajs/medusa"
import { Lifetime } from "awilix"
import type { Response } from "express"
import { isIntercepted } from "../../../api/middlewares/filter-response"
import { currentBudget } from "../../../platform/fairness/request-budget"
import type { Overrides } from "../../../platform/overrides"
import { settings } from "../../../platform/settings/settings"
import { REFERENCES } from "../references"

export const PRICING = ["priceSelectionStrategy", "pricingService", "moneyAmountRepository"]

/** What Medusa's product list goes through, and the fast path does not. */
export const BYPASSED = [
  ...PRICING,
  ...["list", "listAndCount", "prepareListQuery_", "retrieve", "retrieve_"].map(
    (method) => `productService.${method}`,
  ),
  "productVariantInventoryService.setProductAvailability",
  "productVariantInventoryService.setVariantAvailability",
  "taxProviderService.getRegionRatesForProduct",
  "taxRateService.listByProduct",
  "productRepository",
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
  private readonly covered = new Set(
    settings().fastPath ? ["products", ...Object.keys(REFERENCES)] : [],
  )
  private isTurnedOff = false

  constructor(private readonly container: { logger: Medusa.Logger; overrides: Overrides }) {}

  /** Call it once everything has been loaded. */
  checkOverrides(): void {
    const pricing = this.container.overrides.among(...PRICING)
    if (pricing)
      this.container.logger.warn(
        `Search shows the prices of ${pricing}, but filters and sorts by the stored ones.`,
      )
    const { overrides } = this.container
    const isReshaped = answerShape() !== OWN_SHAPE && "the changed default fields or relations"
    this.turnOff("products", overrides.among(...BYPASSED) ?? isReshaped)
    for (const [path, { entity, services }] of Object.entries(REFERENCES)) {
      this.turnOff(path, overrides.among(...services, `the entity ${entity}`))
    }
  }

  /** A middleware that has wrapped the answer would not see one that is sent as finished bytes. */
  mayAnswer(path: string, res: Response): boolean {
    // Nor may a page with omissions be kept for others.
    if (currentBudget()?.omission) return false
    if (!this.covered.has(path) || !isIntercepted(res)) return this.covered.has(path)
    if (!this.isTurnedOff) {
      this.container.logger.warn(
        "The fast path is off for requests whose answer a middleware changes.",
      )
    }
    this.isTurnedOff = true
    return false
  }

  private turnOff(path: string, obstacle?: string | false): void {
    if (!obstacle || !this.covered.delete(path)) return
    this.container.logger.warn(
      `The fast path is off for /store/${path}, because it cannot honour ${obstacle}.`,
    )
  }
}
