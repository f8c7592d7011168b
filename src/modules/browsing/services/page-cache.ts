import { setTimeout as sleep } from "node:timers/promises"
import { Lifetime } from "awilix"
import { LRUCache } from "lru-cache"
import { languageOfLocale } from "../../../platform/language/locales"
import { askedLocale } from "../../../platform/locale"
import { settings } from "../../../platform/settings/settings"
import { localeInTags, TAGS } from "../cache-tags"
import type { Page } from "../page"
import type CatalogueService from "./catalogue"
import type SearchIndexService from "./search-index"

export interface Cacheable {
  /** The cache tags whose change invalidates the entry. `TAGS.all` need not be among them. */
  readonly cacheTags: string[]
  /** When the entry ends without any change, as when a sale starts. 0 means that it must not be cached. */
  readonly expiresAt: number
  /** Frees what a cached entry can do without. Returns about how many bytes it still uses. */
  shrink(): number
}

export interface ServedPage {
  page: Page
  isCached: boolean
}

interface Dependencies {
  catalogueService: CatalogueService
  searchIndexService: SearchIndexService
}

const BYTES_PER_TAG = 60

/** Another caller's load may be held up in that caller's lane, so nobody waits long for it. */
const MAX_WAIT_MS = 250

/** Each locale has entries of its own. */
const inAskedLocale = (key: string): string => `${askedLocale() ?? ""} ${key}`

/**
 * The cache of the API's answers and of the shop's pages. An entry is served until it expires or one
 * of its cache tags changes. A key must hold everything that its entry depends on, except the database and
 * the asked locale.
 */
export default class PageCacheService {
  static LIFE_TIME = Lifetime.SINGLETON
  private readonly entries?: LRUCache<string, { entry: Cacheable; validAt: number }>
  private readonly loading = new Map<string, Promise<unknown>>()

  constructor(private readonly container: Dependencies) {
    const maxSize = settings().storefrontCacheBytes
    if (maxSize) this.entries = new LRUCache({ maxSize })
  }

  /**
   * Learns of every change that was committed before this call, also of those that reach the cache
   * through the search index. Returns the time to pass to `get` and `set`.
   */
  async catchUp(): Promise<number> {
    const { feed } = this.container.catalogueService
    const index = this.container.searchIndexService
    let time = await feed.catchUp()
    // A run that is under way usually covers what is stale, so that no second run is needed.
    if (feed.isIndexStale && index.currentRun)
      time = await index.currentRun.then(() => feed.catchUp())
    if (!feed.isIndexStale) return time
    await index.catchUp()
    return feed.catchUp()
  }

  get<Entry extends Cacheable>(key: string, time: number): Entry | undefined {
    const cached = this.entries?.get(inAskedLocale(key))
    if (!cached) return undefined
    const { entry, validAt } = cached
    if (this.hasChanged(entry, validAt) || entry.expiresAt <= Date.now()) return undefined
    cached.validAt = Math.max(validAt, time)
    return entry as Entry
  }

  /** `time` must be from before anything in the entry was read. */
  set(key: string, entry: Cacheable, time: number): void {
    if (!entry.expiresAt || !this.entries) return
    const size = entry.shrink() + 2 * key.length + BYTES_PER_TAG * entry.cacheTags.length
    this.entries.set(inAskedLocale(key), { entry, validAt: time }, { size })
  }

  /** Callers that miss the same entry at once wait for the first one's load. */
  async getOrLoad<Entry extends Cacheable | undefined>(
    key: string,
    time: number,
    load: () => Promise<Entry>,
  ): Promise<{ entry: Entry; isCached: boolean }> {
    const loadingKey = inAskedLocale(key)
    const running = this.loading.get(loadingKey)
    if (running) await Promise.race([running, sleep(MAX_WAIT_MS, undefined, { ref: false })])
    const cached = this.get<NonNullable<Entry>>(key, time)
    if (cached) return { entry: cached, isCached: true }

    const loading = load().then((entry) => {
      if (entry) this.set(key, entry, time)
      return entry
    })
    if (this.entries && !running) {
      const forget = (): boolean => this.loading.delete(loadingKey)
      this.loading.set(loadingKey, loading.then(forget, forget))
    }
    return { entry: await loading, isCached: false }
  }

  /** Serves an answer of the API that does not depend on the search index. */
  async retrieve(
    keyParts: unknown,
    load: () => Promise<Page | undefined>,
  ): Promise<ServedPage | undefined> {
    const time = this.entries ? await this.container.catalogueService.feed.catchUp() : 0
    const { entry: page, isCached } = await this.getOrLoad(JSON.stringify(keyParts), time, load)
    return page && { page, isCached }
  }

  private hasChanged({ cacheTags }: Cacheable, since: number): boolean {
    const { feed } = this.container.catalogueService
    if (feed.lastChange <= since) return false
    const [tags, locale] = [[TAGS.all, ...cacheTags], askedLocale() ?? localeInTags(cacheTags)]
    if (feed.hasChangedSince(since, tags)) return true
    if (!locale) return false
    const language = languageOfLocale(locale)
    return feed.hasChangedSince(
      since,
      tags.map((tag) => TAGS.translation(language, tag)),
    )
  }
}
