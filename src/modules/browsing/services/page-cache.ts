import { Lifetime } from "awilix"
import { LRUCache } from "lru-cache"
import { settings } from "../../../platform/settings/settings"
import type { Page } from "../page"
import type CatalogueService from "./catalogue"

export interface Served {
  page: Page
  isCached: boolean
}

/** Finished answers, each for as long as nothing that it depends on has changed. */
export default class PageCacheService {
  static LIFE_TIME = Lifetime.SINGLETON
  private readonly pages?: LRUCache<string, { page: Page; loadedAt: number }>

  constructor(private readonly container: { catalogueService: CatalogueService }) {
    const maxSize = settings().storefrontCacheBytes
    if (maxSize) this.pages = new LRUCache({ maxSize })
  }

  /** `wanted` is all that the page's content depends on, beside the database. */
  async retrieve(
    wanted: unknown,
    load: () => Promise<Page | undefined>,
  ): Promise<Served | undefined> {
    const { feed } = this.container.catalogueService
    const now = this.pages ? await feed.catchUp() : 0
    const key = JSON.stringify(wanted)
    const kept = this.pages?.get(key)
    if (
      kept &&
      kept.page.expiresAt > Date.now() &&
      !feed.hasChangedSince(kept.loadedAt, kept.page.dependsOn)
    ) {
      return { page: kept.page, isCached: true }
    }
    const page = await load()
    if (page?.expiresAt)
      this.pages?.set(key, { page, loadedAt: now }, { size: page.shrink() + 2 * key.length })
    return page && { page, isCached: false }
  }
}
