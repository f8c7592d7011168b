import type { QueryConfig } from "pg"
import { many } from "../../../platform/database/json-sql"
import { type Bind, parameters } from "../../../platform/database/parameters"
import { languageOfLocale } from "../../../platform/language/locales"
import { LIMITS } from "../../../platform/settings/limits"
import { customFields } from "../../custom-fields/current"
import { conditionOn } from "../../custom-fields/filter"
import { onlyPublic } from "../../custom-fields/values"
import { amountsSql, type PriceScope } from "./prices"
import type { TextQuery } from "./terms"
import { hasPassingSql, lowestPassingSql, type VariantFilters } from "./variant-filters"

export const ORDERS = ["relevance", "popular", "price", "-price", "-rating", "-created_at"] as const

export interface Filters extends VariantFilters {
  id?: string[]
  store_id?: string[]
  category_id?: string[]
  collection_id?: string[]
  tags?: string[]
  rating_min?: number
  custom_fields?: object
}

export interface Search extends Filters {
  text?: TextQuery
  /** The locale whose translations `text` matches. */
  locale?: string
  order: (typeof ORDERS)[number]
  limit: number
  offset: number
  /** Unset to search all sales channels. */
  channelIds?: string[]
  priceScope: PriceScope
  groupIds: string[]
  /** The facets to count. By default, all of them. */
  facets?: Facet[]
}

/** How many of one store's products are listed before the next store gets its turn. */
const PRODUCTS_PER_TURN = 3

/** The ids of all matches are returned only if there are fewer than this. They become cache tags. */
export const MAX_LISTED_MATCHES = 300

/** A page's first turn is looked for among this many times as many matches as the page needs. */
const SHORTLIST_FACTOR = 10

export const inChannels = (ids: string[] | undefined, bind: Bind): string =>
  ids ? `channel_ids && ${bind(ids)}::text[]` : "true"

/**
 * SQL for a match's relevance. A matching SKU or barcode ranks first, then a match in the title
 * (the shorter the title, the better), then the weights of the fields that have the words. An
 * ambiguous code ranks after the titles, or a store could rank first with the SKU "12oz", and so
 * does the start of a code. A product that only matches through a part of a compound has a
 * relevance below zero.
 */
function relevanceSql(text: TextQuery, locale: string | undefined, bind: Bind): string {
  const { code, codeStart, isCodeAmbiguous, title, withoutParts, any } = text
  const has = (query: string): string => `document @@ ${bind(query)}::tsquery`
  const weights = `ts_rank(document, ${bind(any)}::tsquery)`
  const titleWords = locale
    ? `coalesce((translated_title_words -> ${bind(locale)}::text)::int,
        (translated_title_words -> ${bind(languageOfLocale(locale))}::text)::int, title_words)`
    : "title_words"
  // Among titles the weights only break ties, so that adding a word's other forms does not pay.
  const brevity = `1.0::real / ${titleWords} + ${weights} / 1000`
  const byCode = code ? `WHEN ${has(code)} THEN ${isCodeAmbiguous ? 1 : 10} + ${weights}` : ""
  const byTitle = `WHEN ${has(title.start)} THEN CASE WHEN ${has(title.whole)} THEN 4 ELSE 2 END + ${brevity}`
  return `CASE ${isCodeAmbiguous ? `${byTitle} ${byCode}` : `${byCode} ${byTitle}`}
    ${codeStart ? `WHEN ${has(codeStart)} THEN 0.9` : ""}
    WHEN ${has(withoutParts)} THEN ${weights}
    WHEN ${has(title.part)} THEN ${brevity} - 2 ELSE ${weights} - 4 END`
}

function conditionsOf(search: Search, amounts: () => string, bind: Bind): string[] {
  const { id, text, collection_id, rating_min, custom_fields } = search
  return [
    inChannels(search.channelIds, bind),
    text && `document @@ ${bind(text.found)}::tsquery`,
    id && `product_id = ANY(${bind(id)})`,
    collection_id && `collection_id = ANY(${bind(collection_id)})`,
    hasPassingSql(search, amounts, bind),
    rating_min && `rating >= ${bind(rating_min)}::real`,
    custom_fields &&
      `EXISTS (SELECT 1 FROM product WHERE id = product_id COLLATE "default" AND ${conditionOn("custom_fields", onlyPublic(customFields().product), custom_fields, bind)})`,
  ].filter((condition) => typeof condition === "string")
}

const FACETS = {
  stores: {
    filter: "store_id",
    column: "store_id",
    ids: "store_id",
    names: "SELECT id, name FROM store",
  },
  categories: {
    filter: "category_id",
    column: "category_ids",
    ids: "unnest(category_ids)",
    names: "SELECT id, name FROM product_category",
  },
  tags: {
    filter: "tags",
    column: "tag_ids",
    ids: "unnest(tag_ids)",
    names: "SELECT id, value AS name FROM product_tag",
  },
} as const

export type Facet = keyof typeof FACETS

export const FACET_NAMES = Object.keys(FACETS) as Facet[]

/** A part of a search's result: `page` selects the `ids`, and `counts` the `count` and `facets`. */
export type ResultPart = "page" | "counts"

/** SQL for the value that rows are sorted by, highest first. */
function sortKeySql(search: Search, amounts: () => string, bind: Bind): string {
  const { order, text } = search
  return {
    relevance: () => (text ? relevanceSql(text, search.locale, bind) : "popularity"),
    popular: () => "popularity",
    price: () => `-${lowestPassingSql(search, amounts(), bind)}`,
    "-price": () => lowestPassingSql(search, amounts(), bind),
    "-rating": () => "rating",
    "-created_at": () => "created_at",
  }[order]()
}

/**
 * Whether the stores take turns, so that no store fills a page. A sort by price or by rating has to
 * be exact, and a caller that names the products has already chosen what the page shows.
 */
function takesTurns({ order, text, id, store_id }: Search): boolean {
  if (store_id?.length === 1 || id?.length === 1) return false
  if (order === "popular" || (order === "relevance" && !text)) return true
  return !id && (order === "relevance" || order === "-created_at")
}

function pageSql(search: Search, bind: Bind): string {
  const { order, limit, offset } = search
  // The newest do not depend on popularity, so that no sale changes a cached row of them.
  const tieBreak = order === "-created_at" ? "" : "popularity DESC,"
  const best = `sort_key DESC NULLS LAST, ${tieBreak} product_id DESC`
  const page = `LIMIT ${bind(limit)} OFFSET ${bind(offset)}`
  if (!takesTurns(search))
    return `ARRAY(SELECT product_id FROM found ORDER BY ${best} ${page}) AS ids`

  // The matches through a part of a compound take their turns after all other matches.
  const isByPart = order === "relevance" && search.text ? "sort_key < 0" : "false::boolean"
  // Numbering every match takes a full sort. Usually the first turn of the best matches fills the
  // page, which is then the same page. PostgreSQL runs the second subquery only if it is needed.
  const turn = `(row_number() OVER (PARTITION BY store_id, ${isByPart} ORDER BY ${best}) - 1) / ${PRODUCTS_PER_TURN}`
  const shortlist = `SELECT * FROM found ORDER BY ${best} LIMIT ${bind(SHORTLIST_FACTOR * (offset + limit))}`
  const firstTurn = `
    SELECT product_id FROM (SELECT *, ${turn} AS turn FROM (${shortlist}) shortlist) numbered
    WHERE turn = 0 AND NOT ${isByPart} ORDER BY ${best} ${page}`
  return `coalesce(
    (SELECT ids FROM (SELECT ARRAY(${firstTurn}) AS ids OFFSET 0) quick WHERE cardinality(ids) = ${bind(limit)}),
    ARRAY(SELECT product_id FROM found ORDER BY ${isByPart}, ${turn}, ${best} ${page})) AS ids`
}

/** Builds the search query. It returns one row with the requested parts of the result. */
export function searchSql(search: Search, parts: ResultPart[]): QueryConfig {
  const [values, bind] = parameters()
  const { store_id, category_id, tags } = search
  const amounts = (): string => amountsSql(search.priceScope, search.groupIds, bind)
  const facetFilters: Record<Facet, string | undefined> = {
    stores: store_id && `store_id = ANY(${bind(store_id)})`,
    categories: category_id && `category_ids && ${bind(category_id)}::text[]`,
    tags: tags && `tag_ids && ${bind(tags)}::text[]`,
  }
  const facetFiltersExcept = (ignored?: string): string =>
    Object.entries(facetFilters)
      .flatMap(([facet, condition]) => (facet !== ignored && condition) || [])
      .join(" AND ") || "true"
  const [channels, ...narrowing] = conditionsOf(search, amounts, bind)
  // Most marketplaces have every product in one sales channel. The channel is then checked once,
  // and not for each match.
  const allInChannels = `(SELECT bool_and(${channels}) FROM search_count WHERE facet = 'stores' AND count > 0)`
  const conditions = [
    search.text ? `(${allInChannels} OR ${channels})` : channels,
    ...narrowing,
  ].join(" AND ")

  // The counts of the unfiltered catalogue are precomputed in `search_count`. A facet whose own
  // filter is set is counted without that filter, so it cannot be tallied from the matches.
  const isPrecomputed = (facet: Facet): boolean =>
    !narrowing.length && facetFiltersExcept(facet) === "true"
  const { facets = FACET_NAMES } = search
  const tallied = facets
    .filter((facet) => !facetFilters[facet] && !isPrecomputed(facet))
    .map((facet) => FACETS[facet].column)
  const facetSql = (facet: Facet): string => {
    const { filter, column, ids, names } = FACETS[facet]
    const groups = facetFilters[facet]
      ? `count(*) FROM product_search WHERE ${conditions} AND ${facetFiltersExcept(facet)} GROUP BY ${column}`
      : `count FROM tally WHERE ${column} IS NOT NULL`
    const counts = isPrecomputed(facet)
      ? `SELECT id, sum(count)::int AS count FROM search_count WHERE facet = '${facet}' AND count > 0 AND ${channels} GROUP BY id`
      : `SELECT id, sum(count)::int AS count FROM (SELECT ${ids} AS id, ${groups}) given GROUP BY id`
    const first = facetFilters[facet] ? `id = ANY(${bind(search[filter])}) DESC,` : ""
    return many(`
      SELECT id, (SELECT left(name, 200) FROM (${names}) named WHERE named.id = top.id COLLATE "default") AS name, count FROM (
        ${counts} ORDER BY ${first} count DESC, id LIMIT ${LIMITS.facetValues}) top
      ORDER BY count DESC, name, id`)
  }

  const hasPage = parts.includes("page")
  const hasCounts = parts.includes("counts")
  const columns = [
    "store_id",
    hasPage && `product_id, popularity, ${sortKeySql(search, amounts, bind)} AS sort_key`,
    hasCounts && "category_ids, tag_ids",
  ]
  // One pass over the matches computes the count and the facets.
  const tally = `, tally AS MATERIALIZED (
    SELECT ${[...tallied, "count(*)"]} FROM found GROUP BY GROUPING SETS (${[...tallied, "()"]}))`
  const answers = [
    hasPage && pageSql(search, bind),
    hasPage && `ARRAY(SELECT product_id FROM found LIMIT ${MAX_LISTED_MATCHES}) AS matches`,
    hasCounts &&
      `(SELECT count::int FROM tally WHERE num_nonnulls(${["NULL", ...tallied]}) = 0) AS count,
        json_build_object(${FACET_NAMES.map((facet) => `'${facet}', ${facets.includes(facet) ? facetSql(facet) : "json '[]'"}`)}) AS facets`,
  ]
  return {
    values,
    text: `
      WITH found AS (SELECT ${columns.filter(Boolean)} FROM product_search WHERE ${conditions} AND ${facetFiltersExcept()})
      ${hasCounts ? tally : ""}
      SELECT ${answers.filter(Boolean)}`,
  }
}
