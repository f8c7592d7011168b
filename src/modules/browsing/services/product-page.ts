import { defaultStoreProductsFields, defaultStoreProductsRelations } from "@medusajs/medusa"
import { Lifetime } from "awilix"
import type { EntityManager } from "typeorm"
import { askedLocale } from "../../../platform/locale"
import { settings } from "../../../platform/settings/settings"
import { blankUnreviewedNames } from "../../approval/unreviewed-names"
import { productTags, TAGS } from "../cache-tags"
import { listSql } from "../list-sql"
import { Page } from "../page"
import { nextPriceChange } from "../pricing"
import { productJson, type ProductRow } from "../product-json"
import { type ProductLookUp, productSql } from "../product-sql"
import { BY_PRICE, type ListQuery, type ProductQuery } from "../query"
import {
  channelsFor,
  type PricingContext,
  pricingContextSql,
  type Shopper,
} from "../pricing-context"
import type CatalogueService from "./catalogue"
import PageCacheService, { type ServedPage } from "./page-cache"
import type SearchIndexService from "./search-index"

interface Dependencies {
  catalogueService: CatalogueService
  manager: EntityManager
  pageCacheService: PageCacheService
  searchIndexService: SearchIndexService
}

export interface ProductList {
  /** What `GET /store/products` answers. */
  answer: object
  ids: string[]
  /** These cover everything but the products' exact stock. */
  cacheTags: string[]
  expiresAt: number
}

interface Selection {
  lookUp: ProductLookUp
  values: unknown[]
  /** How many products match in all, if the selection is only a page of them. */
  count?: number
}

const byIds = (ids: string[]): Selection => ({ lookUp: "by id", values: [ids] })

const FILTERS = [
  ...["store_id", "id", "q", "is_giftcard"],
  ...["collection_id", "type_id", "tags", "category_id"],
] as (keyof ListQuery)[]

const isByHandleOnly = (query: ListQuery): boolean =>
  Boolean(query.handle && query.limit && !query.offset) &&
  FILTERS.every((name) => query[name] === undefined)

/**
 * A prepared statement has a plan on every connection, so only this many combinations of fields and
 * relations are prepared. Later ones run unprepared.
 */
const MAX_PREPARED_STATEMENTS = 40

/**
 * The fast path of `/store/products`, which runs three statements where Medusa runs a hundred. A
 * method returns undefined if the request is in error, so that Medusa gives its own refusal.
 */
export default class ProductPageService {
  static LIFE_TIME = Lifetime.SINGLETON
  private readonly statements = new Map<string, { name?: string; text: string }>()

  constructor(private readonly container: Dependencies) {}

  list(query: ListQuery, shopper: Shopper): Promise<ServedPage | undefined> {
    return this.retrieveForShopper(query, shopper, async (pricingContext) => {
      const found = await this.readList({ ...query, ...shopper }, pricingContext)
      if (!found) return undefined
      const { answer, ids, cacheTags, expiresAt } = found
      return new Page(JSON.stringify(answer), [...cacheTags, ...ids.map(TAGS.stock)], expiresAt)
    })
  }

  /** Reads a list without the cache. */
  async readList(
    query: ListQuery & Shopper,
    pricingContext: PricingContext,
  ): Promise<ProductList | undefined> {
    const sales_channel_id = channelsFor(query, pricingContext)
    if (sales_channel_id === null) return undefined
    const isByPrice = query.order.endsWith(BY_PRICE)
    if ((query.q || isByPrice) && pricingContext.is_index_stale)
      await this.container.searchIndexService.catchUp()
    const selection = await this.select({ ...query, sales_channel_id }, pricingContext)
    // If the publishable key has sales channels, Medusa loads that relation, and shows it unless
    // `expand` leaves it out.
    const hasChannels = pricingContext.key_channel_ids.length > 0 && !query.expand?.length
    const { products, ids, profileTags, expiresAt } = await this.load(selection, pricingContext, {
      ...query,
      fields: query.fields && [...query.fields, "created_at"],
      expand: hasChannels
        ? [...(query.expand ?? defaultStoreProductsRelations), "sales_channels"]
        : query.expand,
    })
    // Handles are unique, so no other product can join a list that has found its handle.
    const listTags =
      query.handle && ids.length ? [] : (query.store_id ?? [undefined]).map(TAGS.lists)
    // A translation can make a product match the text.
    if (query.q && askedLocale()) listTags.push(...(query.store_id ?? [undefined]).map(TAGS.search))
    return {
      answer: {
        products,
        count: selection.count ?? ids.length,
        offset: query.offset,
        limit: query.limit,
      },
      ids,
      cacheTags: [...listTags, ...ids.map(TAGS.product), ...profileTags],
      // A list sorted by price is not cached, since a price change on another page can reorder it.
      expiresAt: isByPrice ? 0 : expiresAt,
    }
  }

  retrieve(id: string, query: ProductQuery, shopper: Shopper): Promise<ServedPage | undefined> {
    return this.retrieveForShopper({ ...query, only: id }, shopper, async (pricingContext) => {
      const { read } = this.container.catalogueService
      if (pricingContext.key_channel_ids.length) {
        const inChannels = {
          id: [id],
          sales_channel_id: pricingContext.key_channel_ids,
          order: "id",
          limit: 1,
          offset: 0,
        }
        if (!(await read<{ count: number }>(listSql(inChannels, pricingContext)))[0].count)
          return undefined
      }
      const {
        products: [product],
        profileTags,
        expiresAt,
      } = await this.load(byIds([id]), pricingContext, query)
      return (
        product &&
        new Page(JSON.stringify({ product }), [...productTags([id]), ...profileTags], expiresAt)
      )
    })
  }

  /**
   * Serves a page through the cache. Shoppers share a page only if they have the same region,
   * publishable key and customer groups.
   */
  private async retrieveForShopper<Query extends ProductQuery>(
    query: Query,
    shopper: Shopper,
    load: (pricingContext: PricingContext) => Promise<Page | undefined>,
  ): Promise<ServedPage | undefined> {
    const { cart_id, ...shared } = query
    const { catalogueService, pageCacheService } = this.container
    const readPricingContext = async (requester: Shopper): Promise<PricingContext> =>
      (await catalogueService.read<PricingContext>(pricingContextSql(requester)))[0]
    const shopperContext =
      cart_id || shopper.customerId ? await readPricingContext({ ...query, ...shopper }) : undefined
    if (cart_id && !shopperContext?.region) return undefined

    const requester = {
      ...shared,
      region_id: shopperContext?.region?.id ?? query.region_id,
      publishableKey: shopper.publishableKey,
    }
    const group_ids = shopperContext?.group_ids ?? []
    return pageCacheService.retrieve([requester, group_ids], async () => {
      // The pricing context is read again, because the page must not hold data from before the
      // cache's latest poll of the change feed.
      const pricingContext = await readPricingContext(requester)
      return requester.region_id && !pricingContext.region
        ? undefined
        : load({ ...pricingContext, group_ids })
    })
  }

  /** A handle names one product, which takes no statement to find. */
  private async select(query: ListQuery, pricingContext: PricingContext): Promise<Selection> {
    if (isByHandleOnly(query))
      return { lookUp: "by handle", values: [query.handle, query.sales_channel_id] }
    const [{ count, ids }] = await this.container.catalogueService.read<{
      count: number
      ids: string[]
    }>(listSql(query, pricingContext))
    return { ...byIds(ids), count }
  }

  private async load(
    { lookUp, values }: Selection,
    { region, group_ids }: PricingContext,
    query: ProductQuery,
  ): Promise<{ products: object[]; ids: string[]; profileTags: string[]; expiresAt: number }> {
    const fields = query.fields ? [...query.fields, "id"] : defaultStoreProductsFields
    const statement = this.statementFor(
      lookUp,
      fields,
      query.expand ?? defaultStoreProductsRelations,
    )
    const found = await this.container.catalogueService.read<{ product: ProductRow }>({
      ...statement,
      values: [region?.id, ...values],
    })
    const rows = found.map(({ product }) => product)

    const now = new Date().toISOString()
    const expiresAt = nextPriceChange(
      rows.flatMap(({ variants = [] }) => variants.flatMap(({ prices = [] }) => prices)),
      now,
    )
    const context = {
      now,
      groupIds: group_ids,
      regionId: region?.id,
      currencyCode: region?.currency_code ?? query.currency_code,
      taxRates: region?.automatic_taxes
        ? [{ rate: region.tax_rate, name: "default", code: "default" }]
        : undefined,
    }
    const products = rows.map((row) => productJson(row, context, !query.fields))
    if (settings().productApproval) blankUnreviewedNames(products)
    await this.container.catalogueService.translate(products)
    const profileTags = [...new Set(rows.flatMap(({ store }) => store?.id ?? []))].map(TAGS.profile)
    return { products, ids: rows.map(({ id }) => id), profileTags, expiresAt }
  }

  private statementFor(
    lookUp: ProductLookUp,
    fields: string[],
    relations: string[],
  ): { name?: string; text: string } {
    const key = `${lookUp} ${fields} ${relations}`
    const prepared = this.statements.get(key)
    if (prepared) return prepared
    const text = productSql(this.container.manager.connection, lookUp, fields, relations)
    if (this.statements.size >= MAX_PREPARED_STATEMENTS) return { text }
    this.statements.set(key, { name: `products ${this.statements.size}`, text })
    return this.statementFor(lookUp, fields, relations)
  }
}
