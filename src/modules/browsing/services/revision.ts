import { randomUUID } from "node:crypto"
import type { Logger } from "@medusajs/medusa"
import { Lifetime } from "awilix"
import type { Overrides } from "../../../platform/overrides"
import { settings } from "../../../platform/settings/settings"
import { REFERENCES } from "../references"
import type CatalogueService from "./catalogue"
import { BYPASSED } from "./fast-path"
import type PageCacheService from "./page-cache"

interface Dependencies {
  catalogueService: CatalogueService
  logger: Logger
  overrides: Overrides
  pageCacheService: PageCacheService
}

/** An override of any of these could change an answer without a change in the catalogue. */
const UNTRACKABLE_OVERRIDES = [
  ...BYPASSED,
  ...Object.values(REFERENCES).flatMap(({ services }) => services),
  "productSearchService",
  "reviewService.listAndCount",
  "shippingOptionService.list",
]

/** The routes below `/store` whose answers the revision stands for. */
const TRACKED_PATHS =
  `/products /products/id /search /stores /stores/id /regions /regions/id /product-categories
  /product-categories/id /reviews /shipping-options /custom-fields /marketplace`.split(/\s+/)

/**
 * Gives the catalogue's revision: a token that changes whenever anything that a visitor can read
 * changes. A storefront can cache its pages under it.
 */
export default class RevisionService {
  static LIFE_TIME = Lifetime.SINGLETON

  private readonly processId = randomUUID()
  private hasUntrackableOverride = false
  private isEnabled = false

  constructor(private readonly container: Dependencies) {}

  /** Call this after all plugins and the project have loaded. */
  checkOverrides(): void {
    const { overrides, logger } = this.container
    const override = overrides.among(...UNTRACKABLE_OVERRIDES)
    this.hasUntrackableOverride = Boolean(override)
    this.isEnabled =
      settings().storefrontCacheBytes > 0 && TRACKED_PATHS.every((path) => this.isTracked(path))
    if (override)
      logger.warn(
        `The shop keeps no page, because it cannot tell when ${override} would change one.`,
      )
    for (const path of override ? [] : TRACKED_PATHS.filter((each) => !each.endsWith("/id"))) {
      const author = overrides.interceptorOf(`/store${path}`)
      if (!author) continue
      logger.warn(
        `The shop keeps no page that reads /store${path}, because a middleware or a route of ${author} may change the answer.`,
      )
    }
  }

  /** Whether only the catalogue decides what `GET /store<path>` answers to a visitor. */
  isTracked(path: string): boolean {
    return !this.hasUntrackableOverride && !this.container.overrides.interceptorOf(`/store${path}`)
  }

  /** Returns null if pages must not be cached. */
  async current(): Promise<string | null> {
    if (this.isEnabled) await this.container.pageCacheService.catchUp()
    return this.lastKnown()
  }

  /** The revision at the page cache's latest poll of the database. */
  lastKnown(): string | null {
    const { lastChange } = this.container.catalogueService.feed
    return this.isEnabled ? `${this.processId}.${lastChange}` : null
  }
}
