import type { PricingService, ProductVariant } from "@medusajs/medusa"
import { asSystem } from "../../../access/actor"
import type { Bind } from "../../../platform/database/parameters"
import { recordNotFound } from "../../../platform/database/refusals"
import { askedLocale } from "../../../platform/locale"
import type { Overrides } from "../../../platform/overrides"
import { Uses } from "../../../platform/uses"
import { availableStock } from "../../../selling/stock"
import { BaseService } from "../../../services/support/base-service"
import type { Hit, Popularity, SearchResult } from "../../../types/search"
import { refusal } from "../refusals"
import {
  MARKETPLACE_LOCALES_SQL,
  type MarketplaceLocales,
  queryLanguages,
} from "../search/languages"
import { largestMatchedGroups } from "../search/most-words"
import { correctSpelling } from "../search/spelling"
import { type Card, cardsSql, hitOf, type Offer, offersOf } from "../search/hits"
import { popularityOf, type PopularityFacts } from "../search/popularity"
import { SALES, POPULARITY_FACTS } from "../search/product-facts"
import {
  inChannels,
  MAX_LISTED_MATCHES,
  searchSql,
  type Filters,
  type ResultPart,
  type Search,
} from "../search/search-sql"
import { readTerms, type Term, type TextQuery, textQuery } from "../search/terms"
import { looserWords, type Word, wordsToFind } from "../search/words"
import {
  channelsFor,
  priceScopeOf,
  type PricingContext,
  pricingContextSql,
  type Shopper,
} from "../pricing-context"
import type CatalogueService from "./catalogue"
import { PRICING_SERVICES } from "./fast-path"
import type SearchIndexService from "./search-index"

export interface SearchRequest extends Filters, Shopper {
  q?: string
  order?: Search["order"]
  facets?: Search["facets"]
  limit: number
  offset: number
}

type Found = Pick<SearchResult, "count" | "facets"> &
  Partial<Pick<SearchResult, "corrected_query" | "is_partial_match">> & {
    ids: string[]
    matches: string[]
  }

const FILTERS = [
  ...["store_id", "category_id", "collection_id", "tags", "custom_fields"],
  ...["q", "price_min", "price_max", "in_stock", "rating_min"],
] as (keyof SearchRequest)[]

/** A request for one product's hit has nothing to rank, filter or count. */
const isForOneHit = (request: SearchRequest): boolean =>
  request.id?.length === 1 &&
  request.facets?.length === 0 &&
  !request.offset &&
  FILTERS.every((name) => request[name] === undefined)

/** Finds products for shoppers. docs/storefronts/search.md explains the ranking. */
export default class ProductSearchService extends BaseService {
  @Uses() protected readonly catalogueService!: CatalogueService
  @Uses() protected readonly overrides!: Overrides
  @Uses() protected readonly pricingService!: PricingService
  @Uses() protected readonly searchIndexService!: SearchIndexService

  /**
   * Also returns `cards`, the rows that the hits were built from, and the ids of all `matches` if
   * they are few. The caller may know the request's pricing context already.
   */
  async search(
    request: SearchRequest,
    known?: PricingContext,
  ): Promise<SearchResult & { cards: Card[]; matches?: string[] }> {
    const { read } = this.catalogueService
    const pricingContext = known ?? (await read<PricingContext>(pricingContextSql(request)))[0]
    if (request.cart_id && !pricingContext.region) throw recordNotFound("cart", request.cart_id)
    if (request.region_id && !pricingContext.region)
      throw recordNotFound("region", request.region_id)
    const channelIds = channelsFor(request, pricingContext)
    if (channelIds === null) throw refusal("sales_channel_not_of_key")
    if (pricingContext.is_index_stale) await this.searchIndexService.catchUp()

    const { q, limit, offset, order = q?.trim() ? "relevance" : "popular" } = request
    const search = {
      ...request,
      order,
      channelIds,
      priceScope: priceScopeOf(request, pricingContext),
      groupIds: pricingContext.group_ids,
    }
    const found = isForOneHit(request) ? undefined : await this.findCorrecting(search, q?.trim())
    const { corrected_query = null, is_partial_match = false } = found ?? {}
    const ids = found?.ids ?? request.id ?? []

    const cards = ids.length ? await read<Card>(cardsSql(ids, search.priceScope, channelIds)) : []
    const { count, facets, matches } = found ?? {
      count: cards.length,
      facets: { stores: [], categories: [], tags: [] },
      matches: cards.map(({ id }) => id),
    }
    const hits: Hit[] = []
    for (const card of cards) hits.push(hitOf(card, await this.offersOf(card, search), search))
    const result = { hits, count, offset, limit, facets, corrected_query, is_partial_match, cards }
    return matches.length < MAX_LISTED_MATCHES ? { ...result, matches } : result
  }

  /** Works for any product, including one that is not for sale. */
  async popularityOf(id: string): Promise<Popularity> {
    const [facts]: PopularityFacts[] = await asSystem(
      "a purchase's lines are not its store's to read",
      () =>
        this.activeManager_.query(
          `SELECT ${POPULARITY_FACTS}, sales FROM product, LATERAL (${SALES}) sales WHERE id = $1 AND deleted_at IS NULL`,
          [id],
        ),
    )
    if (!facts) throw recordNotFound("product", id)
    return popularityOf(facts, Date.now())
  }

  /**
   * Ranking the matches of a text takes about as long as counting them, so the two run in parallel.
   */
  private async find(search: Search): Promise<Found> {
    const statements: ResultPart[][] = search.text ? [["page"], ["counts"]] : [["page", "counts"]]
    const rows = await Promise.all(
      statements.map((parts) => this.catalogueService.read<Found>(searchSql(search, parts))),
    )
    return Object.assign({}, ...rows.flat())
  }

  /**
   * Searches for `q`. If nothing matches, tries it without the stop words of the other languages,
   * then with a corrected spelling, then with a looser split of the words, and at last with as many
   * of the words as any product has.
   */
  private async findCorrecting(search: Search, q?: string): Promise<Found> {
    if (!q) return this.find(search)
    const { read } = this.catalogueService
    const [locales] = await read<MarketplaceLocales>(MARKETPLACE_LOCALES_SQL)
    const { languages, locale } = queryLanguages(locales, askedLocale())
    const find = (text: TextQuery): Promise<Found> => this.find({ ...search, locale, text })
    const termsOf = (words: Word[]): Promise<Term[]> => readTerms(words, languages, read)

    let terms = await termsOf(wordsToFind(q))
    let found = await find(textQuery(q, terms))
    if (!found.count && terms.some((term) => term.mayBeStopWord && !term.isStopWord)) {
      terms = terms.map((term) => ({ ...term, isStopWord: term.mayBeStopWord }))
      found = await find(textQuery(q, terms))
    }
    if (found.count || !terms.length) return found

    // Spelling is checked within the stores searched, so a misspelling in another store's product
    // is still corrected.
    const scope = (bind: Bind): string =>
      `${inChannels(search.channelIds, bind)} AND ${search.store_id ? `store_id = ANY(${bind(search.store_id)})` : "true"}`
    const { hasTrigrams } = this.searchIndexService
    const vocabulary = { read, scope, hasTrigrams, languages }
    const text = textQuery(q, terms)
    const corrected = await correctSpelling(text, terms, vocabulary)
    if (corrected) {
      const query = corrected.map((word) => word.text).join(" ")
      const correctedTerms = (await termsOf(corrected)).map((term, index) => ({
        ...term,
        isStopWord: terms[index].isStopWord,
      }))
      return { ...(await find(textQuery(query, correctedTerms))), corrected_query: query }
    }

    const looser = looserWords(q)
    if (looser.map((word) => word.text).join() !== terms.map((term) => term.text).join())
      found = await find({ ...textQuery(q, await termsOf(looser)), any: text.any })
    if (found.count) return found

    const groups = await largestMatchedGroups(terms, vocabulary)
    if (!groups.length) return found
    const partial = await find(textQuery(q, terms, groups))
    return { ...partial, is_partial_match: partial.count > 0 }
  }

  /**
   * The prices that a hit shows. If a project overrides pricing, they come from its pricing
   * service.
   */
  private async offersOf(
    card: Card,
    { priceScope, groupIds, customerId }: Search & Shopper,
  ): Promise<Offer[]> {
    if (!this.overrides.among(...PRICING_SERVICES))
      return offersOf(card, priceScope, { groupIds, now: new Date().toISOString() })
    const variants = await this.activeManager_.findBy<ProductVariant>("ProductVariant", {
      product_id: card.id,
    })
    const priced = await this.pricingService.getProductVariantsPricing(
      variants.map(({ id }) => ({ variantId: id, quantity: 1 })),
      {
        region_id: priceScope.regionId,
        currency_code: priceScope.currencyCode,
        customer_id: customerId,
        include_discount_prices: true,
      },
    )
    return variants.flatMap((variant) => {
      const pricing = priced[variant.id]
      if (typeof pricing?.calculated_price !== "number") return []
      const amount = Math.round(pricing.calculated_price)
      const original = pricing.original_price ?? amount
      return {
        amount,
        original,
        isOnSale: amount < original,
        isInStock: availableStock(variant) > 0,
      }
    })
  }
}
