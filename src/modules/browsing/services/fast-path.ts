import * as Medusa from "@medusajs/medusa"
import { Lifetime } from "awilix"
import type { Response } from "express"
import { isIntercepted } from "../../../api/middlewares/filter-response"
import { currentBudget } from "../../../platform/fairness/request-budget"
import type { Overrides } from "../../../platform/overrides"
import { settings } from "../../../platform/settings/settings"
import { REFERENCES } from "../references"

export const PRICING_SERVICES = [
  "priceSelectionStrategy",
  "pricingService",
  "moneyAmountRepository",
]

/**
 * The services, methods and entities that Medusa's product list uses and the fast path bypasses.
 */
export const BYPASSED = [
  ...PRICING_SERVICES,
  ...["list", "listAndCount", "prepareListQuery_", "retrieve", "retrieve_"].map(
    (method) => `productService.${method}`,
  ),
  "productVariantInventoryService.setProductAvailability",
  "productVariantInventoryService.setVariantAvailability",
  "taxProviderService.getRegionRatesForProduct",
  "taxRateService.listByProduct",
  "productRepository",
  ...[
    "Product",
    "ProductVariant",
    "ProductOption",
    "ProductOptionValue",
    "MoneyAmount",
    "PriceList",
    "Image",
    "ProductCollection",
    "ProductTag",
    "ProductType",
    "ShippingProfile",
  ].map((name) => `the entity ${name}`),
]

const answerShape = (): string =>
  JSON.stringify([Medusa.defaultStoreProductsFields, Medusa.defaultStoreProductsRelations])

/** Medusa's default fields and relations, recorded before any plugin or project can change them. */
const DEFAULT_SHAPE = answerShape()

/**
 * Decides whether storefront reads may bypass Medusa. They may only if the answer would be the
 * same.
 */
export default class FastPathService {
  static LIFE_TIME = Lifetime.SINGLETON
  private readonly covered = new Set(
    settings().fastPath ? ["products", ...Object.keys(REFERENCES)] : [],
  )
  private hasWarnedOfMiddleware = false

  constructor(private readonly container: { logger: Medusa.Logger; overrides: Overrides }) {}

  /**
   * Turns the fast path off wherever an override would be bypassed. Call this after all plugins and
   * the project have loaded.
   */
  checkOverrides(): void {
    const pricing = this.container.overrides.among(...PRICING_SERVICES)
    if (pricing)
      this.container.logger.warn(
        `Search shows the prices of ${pricing}, but filters and sorts by the stored ones.`,
      )
    const { overrides } = this.container
    const isReshaped = answerShape() !== DEFAULT_SHAPE && "the changed default fields or relations"
    this.turnOff("products", overrides.among(...BYPASSED) ?? isReshaped)
    for (const [path, { entity, services }] of Object.entries(REFERENCES)) {
      this.turnOff(path, overrides.among(...services, `the entity ${entity}`))
    }
  }

  covers(path: string): boolean {
    return this.covered.has(path)
  }

  /**
   * Whether the fast path may answer this request. It may not if a middleware has wrapped the
   * response, because that middleware would not see a body that is already serialized.
   */
  mayAnswer(path: string, res: Response): boolean {
    // A page from which the request's budget omits records must not be cached for other callers.
    if (currentBudget()?.omission) return false
    if (!this.covered.has(path) || !isIntercepted(res)) return this.covered.has(path)
    if (!this.hasWarnedOfMiddleware) {
      this.container.logger.warn(
        "The fast path is off for requests whose answer a middleware changes.",
      )
    }
    this.hasWarnedOfMiddleware = true
    return false
  }

  private turnOff(path: string, override?: string | false): void {
    if (!override || !this.covered.delete(path)) return
    this.container.logger.warn(
      `The fast path is off for /store/${path}, because it cannot honour ${override}.`,
    )
  }
}
