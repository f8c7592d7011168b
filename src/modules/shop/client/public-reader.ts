import { customerIdIn } from "../../../api/support/identity"
import type { Context } from "../../../platform/context"
import { laneOf } from "../../../platform/fairness/lanes"
import { RequestBudget, withBudget } from "../../../platform/fairness/request-budget"
import { LEGAL_PAGES } from "../../../types/marketplace"
import { type PricingContext, pricingContextSql } from "../../browsing/pricing-context"
import CatalogueService from "../../browsing/services/catalogue"
import PageCacheService, { type Cacheable } from "../../browsing/services/page-cache"
import RevisionService from "../../browsing/services/revision"
import { DIRECT_READS } from "./direct-reads"
import { type PublicReads, type Query, queryString, type Read } from "./public-reads"
import { PUBLIC_ROUTES } from "./public-routes"

const HAS_GROUPS = "SELECT 1 FROM customer_group_customers WHERE customer_id = $1 LIMIT 1"

const LOCALES = `
  SELECT markethall_locales() AS locales, array_remove(ARRAY[
    ${LEGAL_PAGES.map((name) => `CASE WHEN coalesce(${name}, '') = '' THEN '/pages/${name}' END`)}
  ], NULL) AS "pathsWithoutOriginal"
  FROM store LEFT JOIN brand ON store_id = id WHERE is_default`

export interface Offered {
  locales: string[]
  /** The legal pages that have no original text, and so exist at most in some languages. */
  pathsWithoutOriginal: string[]
}

/** A parsed answer takes about this many times the length of its JSON in memory. */
const BYTES_PER_CHARACTER = 3

/** The query as a route gets it: every value is text, and no list is empty. */
function asReceived(query: Query): object {
  const received: Record<string, string | string[]> = {}
  for (const [name, value] of Object.entries(query)) {
    if (value === undefined || value === null) continue
    if (!Array.isArray(value)) received[name] = String(value)
    else if (value.length) received[name] = value
  }
  return received
}

const cacheable = (read: Read): Read & Cacheable => ({
  ...read,
  shrink: () => BYTES_PER_CHARACTER * JSON.stringify(read.answer).length,
})

/**
 * An answer that many pages share is cached by itself. One product, or one page of a listing, is
 * cached only as part of its page.
 */
const isSharedByPages = (path: string, { id, facets }: Query): boolean =>
  path === "/search" ? facets === "" && !id : path !== "/products"

/** Reading one product usually costs little more than sending a cached page. */
const isLookUp = ({ handle, id, q }: Query): boolean =>
  !q && (Boolean(handle) || (Array.isArray(id) && id.length === 1))

/** Reads the public routes through the page cache, for one request to the shop. */
export class PublicReader implements PublicReads {
  readonly revision: string | null
  private readonly cache: PageCacheService

  private constructor(
    private readonly context: Context,
    private readonly clientAddress: string,
    /** The cache's time when the request arrived. */
    readonly time: number,
    /** Whether the shopper is in a customer group, and so may have prices of their own. */
    readonly hasOwnPrices: boolean,
  ) {
    this.cache = context.use(PageCacheService)
    this.revision = context.use(RevisionService).lastKnown()
  }

  static async open(
    context: Context,
    clientAddress: string,
    token?: string,
  ): Promise<PublicReader> {
    const customerId = token && customerIdIn(token)
    const [time, groups] = await Promise.all([
      context.use(PageCacheService).catchUp(),
      customerId
        ? context
            .use(CatalogueService)
            .read({ name: "has groups", text: HAS_GROUPS, values: [customerId] })
        : [],
    ])
    return new PublicReader(context, clientAddress, time, groups.length > 0)
  }

  /** The marketplace's locales, which decide the language that everything else is read in. */
  async readLocales(): Promise<Offered> {
    const { answer } = await this.cached("locales", async () => {
      const { read } = this.context.use(CatalogueService)
      const [offered] = await read<Offered>({ name: "locales", text: LOCALES })
      return { answer: offered, cacheTags: [], expiresAt: Infinity }
    })
    return answer as Offered
  }

  isPublic(path: string, query: Query): boolean {
    const route = Object.hasOwn(PUBLIC_ROUTES, path) ? PUBLIC_ROUTES[path] : undefined
    if (!route || query.cart_id || (route.hasPrices && this.hasOwnPrices)) return false
    return this.context.use(RevisionService).isTracked(path)
  }

  read(path: string, query: Query, request: () => Promise<object>): Promise<Read> {
    const load = async (): Promise<Read> =>
      (await this.readDirectly(path, query)) ?? this.readFromRoute(path, query, request)
    return isSharedByPages(path, query) ? this.cached(path + queryString(query), load) : load()
  }

  private async cached(key: string, load: () => Promise<Read>): Promise<Read> {
    const { entry } = await this.cache.getOrLoad(`read ${key}`, this.time, async () =>
      cacheable(await load()),
    )
    return entry
  }

  private async readFromRoute(
    path: string,
    query: Query,
    request: () => Promise<object>,
  ): Promise<Read> {
    const route = PUBLIC_ROUTES[path]
    const expiresAt = (await route?.expiresAt?.(this.context)) ?? Infinity
    const answer = await request()
    return { answer, cacheTags: route?.tagsOf(query, answer as never) ?? [], expiresAt }
  }

  /**
   * Runs in a lane of the shopper's and under its limits, as the route would. After any failure the
   * route is asked, since it words refusals, and retries an oversized answer with fields left out.
   */
  private async readDirectly(path: string, query: Query): Promise<Read | undefined> {
    const direct = DIRECT_READS[path]
    if (!direct) return undefined
    const lane = laneOf(
      this.clientAddress,
      isLookUp(query) ? "shoppers' look-ups" : "shoppers' reads",
    )
    const leave = await lane.enter().catch(() => undefined)
    if (!leave) return undefined
    const budget = new RequestBudget(lane, { operation: "read" })
    try {
      return await withBudget(budget, async () => {
        const pricingContext = await this.pricingContextFor(query.region_id?.toString())
        if (query.region_id && !pricingContext.region) return undefined
        return direct(asReceived(query), pricingContext, this.context)
      })
    } catch {
      return undefined
    } finally {
      budget.end()
      leave()
    }
  }

  /** The search index was brought up to date when the request arrived. */
  private async pricingContextFor(region_id?: string): Promise<PricingContext> {
    const { answer } = await this.cached(`pricing context ${region_id}`, async () => {
      const { read } = this.context.use(CatalogueService)
      const [found] = await read<PricingContext>(pricingContextSql({ region_id }))
      return { answer: { ...found, is_index_stale: false }, cacheTags: [], expiresAt: Infinity }
    })
    return answer as PricingContext
  }
}
