import { defaultStoreProductsFields } from "@medusajs/medusa"
import { Lifetime } from "awilix"
import { LRUCache } from "lru-cache"
import type { Pool } from "pg"
import type { EntityManager } from "typeorm"
import { customFields } from "../../custom-fields/current"
import { readingPool } from "../../../platform/database/connect"
import { readInTurn } from "../../../platform/fairness/read-in-turn"
import { databaseUrl } from "../../../platform/settings/data-dir"
import { settings } from "../../../platform/settings/settings"
import { ChangeFeed, EVERYTHING } from "../change-feed"
import { listSql, settingSql, type Setting } from "../list-sql"
import { Page } from "../page"
import { nextPriceChange } from "../pricing"
import { productJson, type ProductRow } from "../product-json"
import { productSql } from "../product-sql"
import type { PageQuery } from "../query"
import { blankUnreviewedNames } from "../../approval/unreviewed-names"

export interface Shopper {
  customerId?: string
  publishableKey?: string
}

/** All that a page's content depends on, and so its key in the cache. */
interface Wanted extends PageQuery {
  groupIds: string[]
  publishableKey?: string
}

const SHOPPER = `
  SELECT (SELECT region_id FROM cart WHERE id = $1 AND deleted_at IS NULL) AS cart_region_id,
    ARRAY(SELECT customer_group_id FROM customer_group_customers WHERE customer_id = $2 ORDER BY 1) AS group_ids`

/** Medusa's rule. Null for channels that the key does not cover; undefined for no filter. */
function channelsFor(
  { sales_channel_id: asked, publishableKey }: Wanted,
  setting: Setting,
): string[] | null | undefined {
  const { key_channel_ids: allowed, default_channel_id } = setting
  if (!allowed.length)
    return asked ?? (default_channel_id && !publishableKey ? [default_channel_id] : undefined)
  return asked?.some((id) => !allowed.includes(id)) ? null : (asked ?? allowed)
}

/** The fast path of `GET /store/products`: three statements, where Medusa takes a hundred. */
export default class ProductPageService {
  static LIFE_TIME = Lifetime.SINGLETON

  private readonly pool: Pool = readingPool(databaseUrl())
  private readonly feed = new ChangeFeed(this.pool)
  private readonly cache?: LRUCache<string, { page: Page; loadedAt: number }>
  private productSql?: string

  constructor(private readonly container: { manager: EntityManager }) {
    const maxSize = settings().storefrontCacheBytes
    if (maxSize) this.cache = new LRUCache({ maxSize })
  }

  /** Undefined where Medusa has an error to give, such as for an unknown region. */
  async retrieve(
    query: PageQuery,
    shopper: Shopper,
  ): Promise<{ page: Page; isCached: boolean } | undefined> {
    const [wanted, now] = await Promise.all([
      this.personalize(query, shopper),
      this.cache ? this.feed.catchUp() : 0,
    ])
    if (!wanted) return undefined
    const key = JSON.stringify(wanted)
    const kept = this.cache?.get(key)
    if (
      kept &&
      kept.page.expiresAt > Date.now() &&
      !this.feed.hasChangedSince(kept.loadedAt, kept.page.dependsOn)
    ) {
      return { page: kept.page, isCached: true }
    }
    const page = await this.load(wanted)
    if (page)
      this.cache?.set(key, { page, loadedAt: now }, { size: page.shrink() + 2 * key.length })
    return page && { page, isCached: false }
  }

  /** Shoppers share a page only if they are in the same customer groups. */
  private async personalize(
    { cart_id, ...query }: PageQuery,
    { customerId, publishableKey }: Shopper,
  ): Promise<Wanted | undefined> {
    if (!cart_id && !customerId) return { ...query, publishableKey, groupIds: [] }
    const rows = await readInTurn(this.pool, {
      name: "shopper",
      text: SHOPPER,
      values: [cart_id, customerId],
    })
    const [{ cart_region_id, group_ids }] = rows
    if (cart_id && !cart_region_id) return undefined
    return {
      ...query,
      region_id: cart_region_id ?? query.region_id,
      publishableKey,
      groupIds: group_ids,
    }
  }

  private async load(wanted: Wanted): Promise<Page | undefined> {
    const [setting] = await readInTurn<Setting>(
      this.pool,
      settingSql(wanted.region_id, wanted.publishableKey),
    )
    const { region } = setting
    const sales_channel_id = channelsFor(wanted, setting)
    if (sales_channel_id === null || (wanted.region_id && !region)) return undefined

    const [{ count, ids }] = await readInTurn(
      this.pool,
      listSql({ ...wanted, sales_channel_id }, setting.default_store_id),
    )
    const rows = await this.products(ids, setting)

    const now = new Date().toISOString()
    const expiresAt = nextPriceChange(
      rows.flatMap(({ variants }) => variants.flatMap(({ prices }) => prices)),
      now,
    )
    const context = {
      now,
      groupIds: wanted.groupIds,
      regionId: region?.id,
      currencyCode: region?.currency_code ?? wanted.currency_code,
      taxRates: region?.automatic_taxes
        ? [{ rate: region.tax_rate, name: "default", code: "default" }]
        : undefined,
    }
    const products = rows.map((row) => productJson(row, context, customFields()))
    if (settings().productApproval) blankUnreviewedNames(products)
    const dependsOn = [EVERYTHING, ...(wanted.store_id ?? ["lists"]), ...ids]
    return new Page(
      { products, count, offset: wanted.offset, limit: wanted.limit },
      dependsOn,
      expiresAt,
    )
  }

  private async products(
    ids: string[],
    { region, key_channel_ids }: Setting,
  ): Promise<ProductRow[]> {
    this.productSql ??= productSql(this.container.manager.connection, defaultStoreProductsFields)
    const values = [ids, region?.id, key_channel_ids.length > 0]
    const rows = await readInTurn(this.pool, { name: "products", text: this.productSql, values })
    return rows.map(({ product }) => product)
  }
}
