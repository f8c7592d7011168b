import type { QueryConfig } from "pg"
import { opaque } from "../../../platform/database/parameters"
import { isOpenSql, isPublishedSql } from "../../../selling/for-sale"
import { type Audience, includesTax, type PriceRow } from "../../../selling/prices"
import { taxOfPrice } from "../../../selling/tax"
import type { Hit } from "../../../types/search"
import { isInStock, signalsOf, type PopularityFacts } from "./popularity"
import { type PriceScope, pricesAt } from "./prices"
import { PRICES, overridingRateSql, popularityFactsSql } from "./product-facts"
import { passes, type VariantFilters } from "./variant-filters"

const BEST_SELLERS = 10

export const BEST_SELLER_IDS = `
  SELECT product_id FROM product_search WHERE sales > 1 ORDER BY sales DESC, product_id LIMIT ${BEST_SELLERS}`

/** What `cardsSql` reads about a product, to build its search hit. */
export interface Card
  extends PopularityFacts, Pick<Hit, "id" | "handle" | "title" | "thumbnail" | "store"> {
  description: string | null
  /** Null if the prices depend only on the currency. The indexed `amounts` are then enough. */
  prices: PriceRow[][] | null
  amounts: (number | null)[] | null
  /** The product's own tax rate in percent, if it overrides the region's. */
  special_rate: number | null
  is_best_seller: boolean
  popularity: number
}

/**
 * Selects the cards of one page of hits. They are read from the product table and not only from the
 * index, so a product that has just been withdrawn is left out. Long texts are truncated, so that
 * one store cannot bloat a page that shows other stores too.
 */
export const cardsSql = (
  ids: string[],
  { regionId, currencyCode }: PriceScope,
  channelIds?: string[],
): QueryConfig => ({
  name: "cards",
  values: [ids, regionId, currencyCode, channelIds],
  text: `
    SELECT product.id, left(product.handle, 500) AS handle, left(product.title, 500) AS title,
      CASE WHEN length(product.thumbnail) <= 2000 THEN product.thumbnail END AS thumbnail, left(product.description, 500) AS description,
      json_build_object('id', store.id, 'name', store.name, 'handle', store.handle) AS store,
      ${popularityFactsSql("entry.created_at")}, sales, entry.prices -> $3::text AS amounts,
      CASE WHEN has_intricate_prices THEN ${PRICES} END AS prices,
      CASE WHEN has_intricate_prices AND EXISTS (SELECT 1 FROM tax_rate WHERE region_id = $2) THEN ${overridingRateSql("$2")} END AS special_rate,
      sales > 1 AND product_id IN (${BEST_SELLER_IDS}) AS is_best_seller, popularity
    FROM unnest(${opaque("$1::varchar[]")}) WITH ORDINALITY page (id, place) JOIN product USING (id)
    JOIN product_search entry ON product_id = product.id COLLATE "C" JOIN store ON store.id = entry.store_id COLLATE "default"
    WHERE ${isPublishedSql("product")} AND ${isOpenSql("store")}
      AND ($4::text[] IS NULL OR channel_ids && $4) ORDER BY place`,
})

/** The price of one unit of a variant. */
export interface Offer {
  amount: number
  original: number
  isOnSale: boolean
  isInStock: boolean
}

/**
 * The original price, with tax if the lowest price includes tax and without otherwise, so that the
 * two can be shown side by side.
 */
function comparableOriginal(lowest: PriceRow, original: PriceRow, taxRate = 0): number {
  if (includesTax(lowest) === includesTax(original)) return original.amount
  const { subtotal, total } = taxOfPrice(original.amount, includesTax(original), [
    { rate: 100 * taxRate },
  ])
  return includesTax(lowest) ? total : subtotal
}

export function offersOf(
  { prices, amounts, special_rate, stocks }: Card,
  priceScope: PriceScope,
  audience: Audience,
): Offer[] {
  if (!prices)
    return (amounts ?? [])
      .slice(1)
      .flatMap((amount, index) =>
        amount === null
          ? []
          : { amount, original: amount, isOnSale: false, isInStock: stocks[index] !== 0 },
      )
  const taxRate = special_rate === null ? priceScope.taxRate : special_rate / 100
  return pricesAt(prices, { ...priceScope, taxRate }, audience).flatMap(
    ({ lowest, original = lowest }, index) =>
      lowest && original
        ? {
            amount: lowest.amount,
            original: comparableOriginal(lowest, original, taxRate),
            isOnSale: lowest.price_list?.type === "sale" && lowest !== original,
            isInStock: stocks[index] !== 0,
          }
        : [],
  )
}

/** Builds a hit. Its prices and `in_stock` are those of the variants that pass the filters. */
export function hitOf(
  card: Card,
  allOffers: Offer[],
  filters: VariantFilters & { priceScope: PriceScope },
): Hit {
  const { id, handle, title, thumbnail, store, rating, review_count } = card
  const passing = allOffers.filter((offer) => passes(offer, filters))
  // The index filters by the stored prices, so none of a project's own prices may pass.
  const offers = passing.length ? passing : allOffers
  const in_stock =
    offers.length < allOffers.length ? offers.some((offer) => offer.isInStock) : isInStock(card)
  const sorted = offers.toSorted((a, b) => a.amount - b.amount)
  const cheapest = sorted.at(0)
  const mostExpensive = sorted.at(-1)
  return {
    id,
    handle,
    title,
    thumbnail,
    store,
    price: {
      min: cheapest?.amount ?? null,
      max: mostExpensive?.amount ?? null,
      original: cheapest?.original ?? null,
      currency_code: filters.priceScope.currencyCode,
    },
    in_stock,
    rating,
    review_count,
    signals: signalsOf(card, {
      now: Date.now(),
      isOnSale: offers.some(({ isOnSale }) => isOnSale),
      isBestSeller: card.is_best_seller,
    }).filter((signal) => in_stock || signal !== "low_stock"),
  }
}
