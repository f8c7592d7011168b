import type { QueryConfig } from "pg"
import { many } from "../../../platform/database/json-sql"
import { type Bind, parameters } from "../../../platform/database/parameters"
import { LIMITS } from "../../../platform/settings/limits"
import { customFields } from "../../custom-fields/current"
import { conditionOn } from "../../custom-fields/filter"
import { publicOnes } from "../../custom-fields/values"
import { amountsSql, type Place } from "./prices"
import type { TextQuery } from "./terms"

export const ORDERS = ["relevance", "popular", "price", "-price", "-rating", "-created_at"] as const

export interface Filters {
  id?: string[]
  store_id?: string[]
  category_id?: string[]
  collection_id?: string[]
  tags?: string[]
  price_min?: number
  price_max?: number
  in_stock?: boolean
  rating_min?: number
  custom_fields?: object
}

export interface Search extends Filters {
  text?: TextQuery
  order: (typeof ORDERS)[number]
  limit: number
  offset: number
  /** Unset for all. */
  channelIds?: string[]
  place: Place
  groupIds: string[]
}

/** How many of one store's products come before the next store's turn. */
const IN_A_ROW = 3

export const inChannels = (ids: string[] | undefined, bind: Bind): string =>
  ids ? `channel_ids && ${bind(ids)}::text[]` : "true"

/** The title first, the closer the better; then the weights of the fields that the words are in. */
const relevanceSql = ({ code, title, any }: TextQuery, bind: Bind): string => `
  ts_rank(document, ${bind(any)}::tsquery)
    + CASE WHEN document @@ ${bind(title)}::tsquery THEN 1 + 1.0::real / title_words ELSE 0 END
    ${code ? `+ CASE WHEN document @@ ${bind(code)}::tsquery THEN 10 ELSE 0 END` : ""}`

function conditionsOf(search: Search, amounts: () => string, bind: Bind): string[] {
  const { id, text, collection_id, price_min, price_max, in_stock, rating_min, custom_fields } =
    search
  const range = `$[*] ? (@ >= ${price_min ?? 0} && @ <= ${price_max ?? LIMITS.integer})`
  return [
    inChannels(search.channelIds, bind),
    text && `document @@ ${bind(text.found)}::tsquery`,
    id && `product_id = ANY(${bind(id)})`,
    collection_id && `collection_id = ANY(${bind(collection_id)})`,
    (price_min ?? price_max) !== undefined && `${amounts()} @? ${bind(range)}::jsonpath`,
    in_stock && "in_stock",
    rating_min && `rating >= ${bind(rating_min)}::real`,
    custom_fields &&
      `EXISTS (SELECT 1 FROM product WHERE id = product_id COLLATE "default" AND ${conditionOn("custom_fields", publicOnes(customFields().product), custom_fields, bind)})`,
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

type Facet = keyof typeof FACETS

const FACET_NAMES = Object.keys(FACETS) as Facet[]

/** The `ids` on the page; or the `count` and the `facets`. */
export type Part = "page" | "counts"

/** What a row is ranked by, the highest first. */
function placeSql({ order, text }: Search, amounts: () => string, bind: Bind): string {
  return {
    relevance: () => (text ? relevanceSql(text, bind) : "popularity"),
    popular: () => "popularity",
    price: () => `-(${amounts()} ->> 0)::int`,
    "-price": () => `(${amounts()} ->> 0)::int`,
    "-rating": () => "rating",
    "-created_at": () => "created_at",
  }[order]()
}

function pageSql({ order, text, limit, offset }: Search, bind: Bind): string {
  const best = "place DESC NULLS LAST, popularity DESC, product_id DESC"
  const takesTurns = order === "popular" || (order === "relevance" && !text)
  const turn = takesTurns
    ? `(row_number() OVER (PARTITION BY store_id ORDER BY ${best}) - 1) / ${IN_A_ROW},`
    : ""
  return `ARRAY(SELECT product_id FROM found ORDER BY ${turn} ${best} LIMIT ${bind(limit)} OFFSET ${bind(offset)}) AS ids`
}

/** Gives one row with these parts of the answer. */
export function searchSql(search: Search, parts: Part[]): QueryConfig {
  const [values, bind] = parameters()
  const { store_id, category_id, tags } = search
  const amounts = (): string => amountsSql(search.place, search.groupIds, bind)
  const chosen: Record<Facet, string | undefined> = {
    stores: store_id && `store_id = ANY(${bind(store_id)})`,
    categories: category_id && `category_ids && ${bind(category_id)}::text[]`,
    tags: tags && `tag_ids && ${bind(tags)}::text[]`,
  }
  const chosenBut = (ignored?: string): string =>
    Object.entries(chosen)
      .flatMap(([facet, condition]) => (facet !== ignored && condition) || [])
      .join(" AND ") || "true"
  const [channels, ...narrowing] = conditionsOf(search, amounts, bind)
  // Most marketplaces have every product in one channel, which then need not be asked of each match.
  const isEverywhere = `(SELECT bool_and(${channels}) FROM search_count WHERE facet = 'stores' AND count > 0)`
  const conditions = [
    search.text ? `(${isEverywhere} OR ${channels})` : channels,
    ...narrowing,
  ].join(" AND ")

  // A facet whose own filter is set has to look beyond the hits. Those of the whole catalogue are kept counted.
  const isKept = (facet: Facet): boolean => !narrowing.length && chosenBut(facet) === "true"
  const tallied = FACET_NAMES.filter((facet) => !chosen[facet] && !isKept(facet)).map(
    (facet) => FACETS[facet].column,
  )
  const facetSql = (facet: Facet): string => {
    const { filter, column, ids, names } = FACETS[facet]
    const groups = chosen[facet]
      ? `count(*) FROM product_search WHERE ${conditions} AND ${chosenBut(facet)} GROUP BY ${column}`
      : `count FROM tally WHERE ${column} IS NOT NULL`
    const counts = isKept(facet)
      ? `SELECT id, sum(count)::int AS count FROM search_count WHERE facet = '${facet}' AND count > 0 AND ${channels} GROUP BY id`
      : `SELECT id, sum(count)::int AS count FROM (SELECT ${ids} AS id, ${groups}) given GROUP BY id`
    const first = chosen[facet] ? `id = ANY(${bind(search[filter])}) DESC,` : ""
    return many(`
      SELECT id, (SELECT left(name, 200) FROM (${names}) named WHERE named.id = top.id COLLATE "default") AS name, count FROM (
        ${counts} ORDER BY ${first} count DESC, id LIMIT ${LIMITS.facetValues}) top
      ORDER BY count DESC, name, id`)
  }

  const [hasPage, hasCounts] = [parts.includes("page"), parts.includes("counts")]
  const columns = [
    "store_id",
    hasPage && `product_id, popularity, ${placeSql(search, amounts, bind)} AS place`,
    hasCounts && "category_ids, tag_ids",
  ]
  // The count and the facets, in one pass over the matches.
  const tally = `, tally AS MATERIALIZED (
    SELECT ${[...tallied, "count(*)"]} FROM found GROUP BY GROUPING SETS (${[...tallied, "()"]}))`
  const answers = [
    hasPage && pageSql(search, bind),
    hasCounts &&
      `(SELECT count::int FROM tally WHERE num_nonnulls(${["NULL", ...tallied]}) = 0) AS count,
        json_build_object(${FACET_NAMES.map((facet) => `'${facet}', ${facetSql(facet)}`)}) AS facets`,
  ]
  return {
    values,
    text: `
      WITH found AS (SELECT ${columns.filter(Boolean)} FROM product_search WHERE ${conditions} AND ${chosenBut()})
      ${hasCounts ? tally : ""}
      SELECT ${answers.filter(Boolean)}`,
  }
}
