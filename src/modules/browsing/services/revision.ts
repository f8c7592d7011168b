import { randomUUID } from "node:crypto"
import type { Logger } from "@medusajs/medusa"
import { Lifetime } from "awilix"
import type { Overrides } from "../../../platform/overrides"
import { settings } from "../../../platform/settings/settings"
import { REFERENCES } from "../references"
import type CatalogueService from "./catalogue"
import { BYPASSED } from "./fast-path"
import type SearchIndexService from "./search-index"

interface Dependencies {
  catalogueService: CatalogueService
  logger: Logger
  overrides: Overrides
  searchIndexService: SearchIndexService
}

/** An override of any of these could change an answer without a change in the catalogue. */
const UNTRACKABLE_OVERRIDES = [
  ...BYPASSED,
  ...Object.values(REFERENCES).flatMap(({ services }) => services),
  "middlewares",
  "productSearchService",
  "reviewService.listAndCount",
  "shippingOptionService.list",
]

/**
 * Gives the catalogue's revision: a token that changes whenever anything that a visitor can read
 * changes. A storefront can cache its pages under it.
 */
export default class RevisionService {
  static LIFE_TIME = Lifetime.SINGLETON

  private readonly processId = randomUUID()
  private isEnabled = settings().storefrontCacheBytes > 0

  constructor(private readonly container: Dependencies) {}

  /**
   * Turns revisions off if an override makes them unreliable. Call this after all plugins and the
   * project have loaded.
   */
  checkOverrides(): void {
    const override = this.container.overrides.among(...UNTRACKABLE_OVERRIDES)
    if (!override) return
    this.isEnabled = false
    this.container.logger.warn(
      `The shop keeps no page, because it cannot tell when ${override} would change one.`,
    )
  }

  /** Returns null if pages must not be cached. */
  async current(): Promise<string | null> {
    if (!this.isEnabled) return null
    const { feed } = this.container.catalogueService
    await feed.catchUp()
    // Sales and expired prices reach the change feed only when the search index is updated.
    if (feed.isIndexStale) {
      await this.container.searchIndexService.catchUp()
      await feed.catchUp()
    }
    return `${this.processId}.${feed.lastChange}`
  }
}
