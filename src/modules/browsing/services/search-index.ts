import type { Logger } from "@medusajs/medusa"
import { Lifetime } from "awilix"
import type { PoolClient } from "pg"
import { SetupError } from "../../../platform/errors"
import { settings } from "../../../platform/settings/settings"
import { customFields } from "../../custom-fields/current"
import { onlyPublic } from "../../custom-fields/values"
import { TAGS } from "../cache-tags"
import { entryOf, productTexts, sourcesSql, textRowsOf, type IndexSource } from "../search/entries"
import { BEST_SELLER_IDS } from "../search/hits"
import { spellingsOf } from "../search/folding"
import type { Language } from "../search/languages"
import { IS_STALE } from "../search/staleness"
import { readStems, type Read } from "../search/stems"
import type { Word } from "../search/words"
import type CatalogueService from "./catalogue"

/** Increment this whenever entries are computed differently, so that the index is rebuilt. */
const INDEX_FORMAT = 4
const BATCH_SIZE = 500

/** Every page of the shop waits for a batch, and planning its statements takes longer than running them. */
const BEGIN_SQL = `
  BEGIN; SET LOCAL synchronous_commit = off; SET LOCAL plan_cache_mode = force_generic_plan;
  SELECT pg_advisory_xact_lock(hashtext('markethall.search'))`

/** Takes the next batch of product ids whose entries are stale or have expired. */
const TAKE_STALE_SQL = `
  WITH taken AS (
    DELETE FROM search_stale WHERE product_id = ANY(ARRAY(
      SELECT DISTINCT product_id FROM search_stale ORDER BY 1 LIMIT ${BATCH_SIZE})) RETURNING product_id)
  SELECT clock_timestamp() AS now, ARRAY(TABLE taken UNION
    (SELECT product_id FROM product_search WHERE expires_at <= now() ORDER BY expires_at LIMIT ${BATCH_SIZE})) AS ids,
    ARRAY(${BEST_SELLER_IDS}) AS best_sellers`

/** A product can stop being a best seller through another's sale. `$1` has those from before. */
const LOG_BEST_SELLERS_SQL = `
  WITH earlier AS (SELECT unnest($1::text[])), present AS (${BEST_SELLER_IDS})
  INSERT INTO catalogue_change (subject) SELECT '${TAGS.card("")}' || id
  FROM ((TABLE earlier EXCEPT TABLE present) UNION (TABLE present EXCEPT TABLE earlier)) changed (id)`

const COLUMNS = `store_id, created_at, expires_at, popularity, sales, rating, title_words, translated_title_words,
  in_stock, sold_out_variants, has_intricate_prices, collection_id, channel_ids, category_ids, tag_ids, prices, document`

const columnsOf = (table: string): string => `(${COLUMNS.replace(/\w+/g, `${table}.$&`)})`

/**
 * Upserts the entries in `$1`, adds the words in `$2`, and deletes the entries of the products in
 * `$3`. `$4` has all the ids of the batch, whose old facet counts are subtracted. `$5` has the rows
 * of `search_text`, which replace those of the batch.
 */
const WRITE_ENTRIES_SQL = `
  WITH entries AS (
    INSERT INTO product_search SELECT * FROM json_populate_recordset(NULL::product_search, $1)
    ON CONFLICT (product_id) DO UPDATE SET (${COLUMNS}) = ${columnsOf("excluded")}
    WHERE ${columnsOf("product_search")} IS DISTINCT FROM ${columnsOf("excluded")}),
  new_texts AS (SELECT * FROM json_populate_recordset(NULL::search_text, $5)),
  texts AS (
    INSERT INTO search_text TABLE new_texts
    ON CONFLICT (product_id, locale) DO UPDATE SET text = excluded.text WHERE search_text.text <> excluded.text),
  counts AS (
    INSERT INTO search_count SELECT facet, id, channel_ids, sum(change) FROM (
      SELECT store_id, category_ids, tag_ids, channel_ids, 1 AS change FROM json_populate_recordset(NULL::product_search, $1)
      UNION ALL SELECT store_id, category_ids, tag_ids, channel_ids, -1 FROM product_search WHERE product_id = ANY($4)) entry,
      LATERAL (SELECT 'stores', store_id UNION ALL SELECT 'categories', unnest(category_ids)
        UNION ALL SELECT 'tags', unnest(tag_ids)) value (facet, id)
    GROUP BY 1, 2, 3 HAVING sum(change) <> 0
    ON CONFLICT (facet, id, channel_ids) DO UPDATE SET count = search_count.count + excluded.count),
  words AS (INSERT INTO search_word SELECT unnest($2::text[]) ON CONFLICT DO NOTHING),
  gone AS (DELETE FROM product_search WHERE product_id = ANY($3))
  DELETE FROM search_text WHERE product_id = ANY($4) AND (product_id, locale) NOT IN (SELECT product_id, locale FROM new_texts)`

const CREATE_TRIGRAMS_SQL = `
  CREATE EXTENSION IF NOT EXISTS pg_trgm;
  CREATE INDEX IF NOT EXISTS search_word_trigrams ON search_word USING gin (word gin_trgm_ops) WITH (gin_pending_list_limit = 256);
  CREATE INDEX IF NOT EXISTS search_text_trigrams ON search_text USING gin (text gin_trgm_ops) WITH (gin_pending_list_limit = 1024)`

/**
 * Stores the fingerprint `$1` of the index's configuration, and `SEARCH_LANGUAGE` as `$2`. If the
 * fingerprint is new, every product is marked stale.
 */
const STORE_FINGERPRINT_SQL = `
  WITH old AS (DELETE FROM search_setup RETURNING fingerprint), kept AS (INSERT INTO search_setup VALUES ($1, $2))
  INSERT INTO search_stale SELECT id FROM product WHERE NOT EXISTS (SELECT 1 FROM old WHERE fingerprint = $1)`

/** The spellings to which a typo may be corrected. */
function vocabularyOf(words: Word[]): string[] {
  const written = new Set(words.filter(({ isPiece }) => !isPiece).map((word) => word.written))
  return [...written].filter((word) => !/\p{N}/u.test(word)).flatMap(spellingsOf)
}

/**
 * Maintains the search index, which has one entry for each product that is for sale. Triggers only
 * record which products have changed, so no write waits for the index. A reader brings the index up
 * to date first.
 */
export default class SearchIndexService {
  static LIFE_TIME = Lifetime.SINGLETON
  hasTrigrams = false
  private running: Promise<unknown> = Promise.resolve()
  private isRunning = false
  private next?: Promise<void>

  constructor(private readonly container: { catalogueService: CatalogueService; logger: Logger }) {}

  /**
   * Runs at startup. A change of the language or of the public custom fields makes every entry
   * stale.
   */
  async prepare(): Promise<void> {
    const { pool } = this.container.catalogueService
    const { searchLanguage } = settings()
    await pool.query("SELECT $1::regconfig", [searchLanguage]).catch(() => {
      throw new SetupError(
        `The setting SEARCH_LANGUAGE must be one of PostgreSQL's text search configurations, such as english.`,
      )
    })
    await pool.query(STORE_FINGERPRINT_SQL, [
      JSON.stringify([INDEX_FORMAT, searchLanguage, onlyPublic(customFields().product)]),
      searchLanguage,
    ])
    try {
      const { rowCount } = await pool.query(
        "SELECT 1 FROM pg_class WHERE relname = 'search_text_trigrams'",
      )
      if (!rowCount) await pool.query(`SET LOCAL statement_timeout = 0; ${CREATE_TRIGRAMS_SQL}`)
      this.hasTrigrams = true
    } catch (error) {
      this.container.logger.warn(
        `The extension pg_trgm cannot be created (${(error as Error).message}), so search corrects only one typo in a word, and q= is slower.`,
      )
    }
  }

  /**
   * Indexes every change that was committed before this call. A run that has already started may
   * miss some of them, so concurrent callers share the next run.
   */
  catchUp(): Promise<void> {
    this.next ??= this.running.then(() => {
      this.next = undefined
      this.isRunning = true
      const round = this.drain().finally(() => (this.isRunning = false))
      this.running = round.catch(() => undefined)
      return round
    })
    return this.next
  }

  /** The run that is under way, if any. */
  get currentRun(): Promise<unknown> | undefined {
    return this.isRunning ? this.running : undefined
  }

  async catchUpIfStale(): Promise<void> {
    const [{ is_stale }] = await this.container.catalogueService.read<{ is_stale: boolean }>({
      name: "is stale",
      text: `SELECT ${IS_STALE} AS is_stale`,
    })
    if (is_stale) await this.catchUp()
  }

  private async drain(): Promise<void> {
    const client = await this.container.catalogueService.pool.connect()
    let total = 0
    try {
      for (let count = BATCH_SIZE; count >= BATCH_SIZE; total += count) {
        await client.query(BEGIN_SQL)
        count = await this.reindexBatch(client)
        await client.query("COMMIT")
      }
      // After a large update, do not wait for autovacuum. Until it ran, the planner would use the
      // old statistics, and each search would scan the dead rows.
      if (total > 10 * BATCH_SIZE)
        await client
          .query(
            "VACUUM (ANALYZE, SKIP_LOCKED) product_search, search_stale, search_text, search_word",
          )
          .catch(() => undefined)
      client.release()
    } catch (error) {
      client.release(true)
      throw error
    }
  }

  private async reindexBatch(client: PoolClient): Promise<number> {
    const read: Read = async (query) => (await client.query(query)).rows
    const [{ ids, now, best_sellers }] = await read<{
      ids: string[]
      now: Date
      best_sellers: string[]
    }>({ name: "take stale", text: TAKE_STALE_SQL })
    if (!ids.length) return 0

    const sources = await read<IndexSource>(sourcesSql(ids))
    const fields = onlyPublic(customFields().product)
    const texts = sources.map((source) => productTexts(source, fields))
    const byLanguage = texts
      .flatMap(({ words }) => words)
      .map(([language, words]): [Language, Word[]] => [language, Object.values(words).flat()])
    const stems = await readStems(byLanguage, read)
    const entries = sources.map((source, index) => entryOf(source, texts[index], stems, now))
    const textRows = sources.flatMap((source, index) => textRowsOf(source, texts[index]))
    const forSale = new Set(sources.map(({ id }) => id))
    const words = vocabularyOf(byLanguage.flatMap(([, words]) => words))
    await read({
      name: "entries",
      text: WRITE_ENTRIES_SQL,
      values: [
        JSON.stringify(entries),
        words,
        ids.filter((id) => !forSale.has(id)),
        ids,
        JSON.stringify(textRows),
      ],
    })
    await read({ name: "best sellers", text: LOG_BEST_SELLERS_SQL, values: [best_sellers] })
    return ids.length
  }
}
