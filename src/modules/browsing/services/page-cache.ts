import { Lifetime } from "awilix"
import { LRUCache } from "lru-cache"
import { settings } from "../../../platform/settings/settings"
import type { Page } from "../page"
import type CatalogueService from "./catalogue"

export interface ServedPage {
  page: Page
  isCached: boolean
}

/**
 * Caches serialized answers. A page is served until it expires or one of its cache tags changes.
 */
export default class PageCacheService {
  static LIFE_TIME = Lifetime.SINGLETON
  private readonly pages?: LRUCache<string, { page: Page; loadedAt: number }>

  constructor(private readonly container: { catalogueService: CatalogueService }) {
    const maxSize = settings().storefrontCacheBytes
    if (maxSize) this.pages = new LRUCache({ maxSize })
  }

  /**
   * Returns the cached page, or loads and caches it. `keyParts` must hold everything, other than
   * the database, that the page's content depends on.
   */
  async retrieve(
    keyParts: unknown,
    load: () => Promise<Page | undefined>,
  ): Promise<ServedPage | undefined> {
    const { feed } = this.container.catalogueService
    const now = this.pages ? await feed.catchUp() : 0
    const key = JSON.stringify(keyParts)
    const cached = this.pages?.get(key)
    if (
      cached &&
      cached.page.expiresAt > Date.now() &&
      !feed.hasChangedSince(cached.loadedAt, cached.page.cacheTags)
    ) {
      return { page: cached.page, isCached: true }
    }
    const page = await load()
    if (page?.expiresAt)
      this.pages?.set(key, { page, loadedAt: now }, { size: page.shrink() + 2 * key.length })
    return page && { page, isCached: false }
  }
}
