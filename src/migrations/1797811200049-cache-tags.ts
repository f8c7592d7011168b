import type { MigrationInterface, QueryRunner } from "typeorm"

// Each source is a query over the rows that a statement has `changed`, or over its `old_rows` and
// `new_rows`. It gives the cache tags that modules/browsing/cache-tags.ts describes.
const tagged = (tag: string): string => `SELECT ${tag} FROM changed`
const ALL = tagged("'all'")

/** Whether the row `new` of the index has passed another row that meets the condition. */
const passes = (condition: string): string => `
  EXISTS (
    SELECT 1 FROM (SELECT product_id, store_id, popularity FROM product_search
      UNION ALL SELECT product_id, store_id, popularity FROM old_rows) other
    WHERE ${condition} AND other.product_id <> new.product_id
      AND other.popularity BETWEEN least(old.popularity, new.popularity) AND greatest(old.popularity, new.popularity))`

/** The band of five points that has the higher of a product's two scores. */
const BAND = "floor(greatest(old.popularity, new.popularity) / 5)::int"

const withoutRank = (row: string): string =>
  `to_jsonb(${row}) - ARRAY['popularity', 'sales', 'expires_at']`

const INDEX_ENTRY = tagged("unnest(ARRAY['search', 'search ' || store_id, 'card ' || product_id])")

const INDEX_UPDATE = `
  SELECT unnest(
    CASE WHEN ${withoutRank("old")} <> ${withoutRank("new")}
      THEN ARRAY['search', 'search ' || old.store_id, 'search ' || new.store_id, 'card ' || product_id] END
    || CASE WHEN old.expires_at <= clock_timestamp() THEN ARRAY['card ' || product_id] END
    || CASE WHEN old.popularity <> new.popularity THEN ARRAY['score ' || product_id,
      CASE WHEN ${passes("true")} THEN 'rank ' || ${BAND} END,
      CASE WHEN ${passes("other.store_id = new.store_id")} THEN 'rank ' || ${BAND} || ' ' || new.store_id END] END)
  FROM old_rows old JOIN new_rows new USING (product_id)`

/** The stores whose rows differ in this column. */
const storesWithNew = (column: string): string =>
  `SELECT id FROM changed GROUP BY id, ${column} HAVING count(*) = 1`

const STORE = `
  ${tagged("unnest(ARRAY['stores', 'profile ' || id])")}
  UNION SELECT 'shipping ' || profile_id FROM shipping_option WHERE store_id IN (SELECT id FROM changed)
  UNION SELECT id FROM product WHERE store_id IN (${storesWithNew("status")})`

const SOURCES: Record<string, string> = {
  brand: ALL,
  country: tagged("'regions'"),
  feature: tagged("'features'"),
  fulfillment_provider: tagged("'regions'"),
  payment_provider: tagged("'regions'"),
  product_collection: tagged("'collections'"),
  product_search: INDEX_ENTRY,
  region_fulfillment_providers: tagged("'regions'"),
  region_payment_providers: tagged("'regions'"),
  review: tagged("'reviews ' || product_id"),
  shipping_option: tagged("'shipping ' || profile_id"),
  shipping_option_requirement:
    "SELECT 'shipping ' || profile_id FROM shipping_option WHERE id IN (SELECT shipping_option_id FROM changed)",
  shipping_tax_rate:
    "SELECT 'shipping ' || profile_id FROM shipping_option WHERE id IN (SELECT shipping_option_id FROM changed)",
  store: STORE,
}

/** The triggers that these replace, each of which logged one tag for a whole table. */
const EARLIER = {
  reference: `country fulfillment_provider payment_provider product_collection store
    region_fulfillment_providers region_payment_providers`.split(/\s+/),
  shown: `brand product_search review shipping_option shipping_option_requirement
    shipping_tax_rate`.split(/\s+/),
}

const LISTINGS = `
  SELECT unnest(ARRAY[id, coalesce(store_id, (SELECT id FROM store WHERE is_default)), 'lists'])
  FROM product WHERE id IN (
    SELECT product_id FROM changed GROUP BY id, product_id, title, sku, deleted_at HAVING count(*) = 1)`

/** The shop shows a variant's stock only from 5 down. */
const VARIANT_UPDATE = `
  SELECT CASE WHEN count(*) = 1 OR bool_or(manage_inventory AND NOT allow_backorder AND inventory_quantity <= 5)
    THEN product_id ELSE 'stock ' || product_id END
  FROM changed GROUP BY product_id, to_jsonb(changed) - ARRAY['inventory_quantity', 'updated_at']
  UNION ${LISTINGS}`

const EVENTS = {
  insert: ["REFERENCING NEW TABLE AS new_rows", "TABLE new_rows"],
  update: [
    "REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows",
    "TABLE old_rows UNION ALL TABLE new_rows",
  ],
  delete: ["REFERENCING OLD TABLE AS old_rows", "TABLE old_rows"],
  truncate: ["", "SELECT 1"],
}

type Event = keyof typeof EVENTS

function trigger(name: string, table: string, event: Event, source: string): string {
  const [referencing, rows] = EVENTS[event]
  const statement = `
    WITH changed AS (${rows}) INSERT INTO catalogue_change (subject)
    SELECT DISTINCT subject FROM (${source}) found (subject) WHERE subject IS NOT NULL`
  return `
    DROP TRIGGER IF EXISTS ${name} ON ${table};
    CREATE TRIGGER ${name} AFTER ${event} ON ${table} ${referencing}
    FOR EACH STATEMENT EXECUTE FUNCTION markethall_log_change($sql$${statement}$sql$);
    ALTER TABLE ${table} ENABLE ALWAYS TRIGGER ${name}`
}

function sourceFor(table: string, event: Event): string {
  if (event === "truncate") return ALL
  return table === "product_search" && event === "update" ? INDEX_UPDATE : SOURCES[table]
}

/** Only a product's own tag makes its entry in the search index stale. */
const markStaleUnless = (condition: string): string => `
  CREATE OR REPLACE FUNCTION markethall_stale_by_catalogue_change() RETURNS trigger LANGUAGE plpgsql
    SECURITY DEFINER SET search_path = public, pg_temp AS $$
  BEGIN
    INSERT INTO search_stale SELECT subject FROM logged WHERE NOT (${condition} OR subject LIKE 'store\\_%');
    RETURN NULL;
  END $$`

export class CacheTags1797811200049 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const [tag, tables] of Object.entries(EARLIER)) {
      for (const table of tables) await runner.query(`DROP TRIGGER log_${tag} ON ${table}`)
    }
    for (const table of Object.keys(SOURCES)) {
      for (const event of Object.keys(EVENTS) as Event[])
        await runner.query(trigger(`tag_${event}`, table, event, sourceFor(table, event)))
    }
    await runner.query(trigger("log_update", "product_variant", "update", VARIANT_UPDATE))
    await runner.query(
      markStaleUnless(`split_part(subject, ' ', 1) IN ('all', 'card', 'collections', 'features', 'lists', 'profile',
        'rank', 'regions', 'reviews', 'score', 'search', 'shipping', 'stock', 'stores', 'trimmed')`),
    )
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(markStaleUnless("subject IN ('all', 'lists', 'reference', 'shown')"))
    await runner.query(
      trigger(
        "log_update",
        "product_variant",
        "update",
        `${tagged("product_id")} UNION ${LISTINGS}`,
      ),
    )
    for (const table of Object.keys(SOURCES)) {
      for (const event of Object.keys(EVENTS))
        await runner.query(`DROP TRIGGER tag_${event} ON ${table}`)
    }
    for (const [tag, tables] of Object.entries(EARLIER)) {
      for (const table of tables) {
        await runner.query(`
          CREATE TRIGGER log_${tag} AFTER INSERT OR UPDATE OR DELETE OR TRUNCATE ON ${table} FOR EACH STATEMENT
            EXECUTE FUNCTION markethall_log_change($$INSERT INTO catalogue_change (subject) VALUES ('${tag}')$$);
          ALTER TABLE ${table} ENABLE ALWAYS TRIGGER log_${tag}`)
      }
    }
  }
}
