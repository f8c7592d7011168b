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

/** Each of these could change an answer for a reason that is not in the catalogue. */
const OBSTACLES = [
  ...BYPASSED,
  ...Object.values(REFERENCES).flatMap(({ services }) => services),
  ...[
    "middlewares",
    "productSearchService",
    "reviewService.listAndCount",
    "shippingOptionService.list",
  ],
]

/** Names the present state of what a visitor can read of the catalogue, so that a storefront can keep it. */
export default class RevisionService {
  static LIFE_TIME = Lifetime.SINGLETON

  private readonly process = randomUUID()
  private isKnown = settings().storefrontCacheBytes > 0

  constructor(private readonly container: Dependencies) {}

  /** Call it once everything has been loaded. */
  checkOverrides(): void {
    const obstacle = this.container.overrides.among(...OBSTACLES)
    if (!obstacle) return
    this.isKnown = false
    this.container.logger.warn(
      `The shop keeps no page, because it cannot tell when ${obstacle} would change one.`,
    )
  }

  /** Null where nothing may be kept. */
  async current(): Promise<string | null> {
    if (!this.isKnown) return null
    const { feed } = this.container.catalogueService
    await feed.catchUp()
    // Sales and the passing of time reach the feed by way of the index.
    if (feed.isIndexStale) {
      await this.container.searchIndexService.catchUp()
      await feed.catchUp()
    }
    return `${this.process}.${feed.lastChange}`
  }
}
