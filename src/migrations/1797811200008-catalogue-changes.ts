import type { MigrationInterface, QueryRunner } from "typeorm"

// Each source is a query over the rows that a statement has `changed`. It gives the subjects that
// cached pages depend on: a product's id, a store's id for its lists, "lists" for the lists that
// span stores, or "all".
const PRODUCT = "SELECT product_id FROM changed"
const ALL = "SELECT 'all' FROM changed"

const products = (condition: string): string => `SELECT id FROM product WHERE ${condition}`
const using = (column: string): string => products(`${column} IN (SELECT id FROM changed)`)
const linked = (table: string, key: string): string =>
  `SELECT product_id FROM ${table} WHERE ${key} IN (SELECT id FROM changed)`
const priced = (prices: string): string => `
  SELECT product_id FROM product_variant v JOIN product_variant_money_amount ON variant_id = v.id
  WHERE money_amount_id IN (${prices})`
const inPriceList = (key: string): string =>
  priced(`SELECT id FROM money_amount WHERE price_list_id IN (SELECT ${key} FROM changed)`)
const OF_VARIANT =
  "SELECT product_id FROM product_variant WHERE id IN (SELECT variant_id FROM changed)"

/** For a change that can move products into a list, out of it or within it. */
const listing = (rows: string): string => `
  SELECT unnest(ARRAY[id, coalesce(store_id, (SELECT id FROM store WHERE is_default)), 'lists'])
  FROM ${rows}`
const listingOf = (ids: string): string => listing(`product WHERE id IN (${ids})`)

const SOURCES: Record<string, string> = {
  product: listing("changed"),
  product_category_product: listingOf(PRODUCT),
  product_sales_channel: listingOf(PRODUCT),
  product_tags: listingOf(PRODUCT),
  product_variant: listingOf(PRODUCT),
  product_images: PRODUCT,
  product_option: PRODUCT,
  product_shipping_profile: PRODUCT,
  product_tax_rate: PRODUCT,
  product_option_value: `${OF_VARIANT} UNION
    SELECT product_id FROM product_option WHERE id IN (SELECT option_id FROM changed)`,
  product_variant_money_amount: OF_VARIANT,
  price_list_customer_groups: inPriceList("price_list_id"),
  store: "SELECT unnest(ARRAY[CASE WHEN is_default THEN 'all' ELSE id END, 'lists']) FROM changed",
  currency: ALL,
  product_category: ALL,
  product_type_tax_rate: ALL,
  publishable_api_key_sales_channel: ALL,
  region: ALL,
  sales_channel: ALL,
  tax_rate: ALL,
}

/** A new row of these is on no page until a link to it is written. */
const LINKED_SOURCES: Record<string, string> = {
  image: linked("product_images", "image_id"),
  money_amount: priced("SELECT id FROM changed"),
  price_list: inPriceList("id"),
  product_collection: listingOf(using("collection_id")),
  product_tag: listingOf(linked("product_tags", "product_tag_id")),
  product_type: using("type_id"),
  shipping_profile: linked("product_shipping_profile", "profile_id"),
}

/** A sale changes only stock, which moves no list. */
const VARIANT_UPDATE = `${PRODUCT} UNION ${listingOf(`
  SELECT product_id FROM changed
  GROUP BY id, product_id, title, sku, deleted_at HAVING count(*) = 1`)}`

const EVENTS = {
  insert: ["REFERENCING NEW TABLE AS new_rows", "TABLE new_rows"],
  update: [
    "REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows",
    "TABLE old_rows UNION ALL TABLE new_rows",
  ],
  delete: ["REFERENCING OLD TABLE AS old_rows", "TABLE old_rows"],
  truncate: ["", "SELECT 1"],
}

function triggersOn(table: string, source: string): string[] {
  return Object.entries(EVENTS)
    .filter(([event]) => event !== "insert" || table in SOURCES)
    .map(([event, [referencing, rows]]) => {
      const isVariantUpdate = table === "product_variant" && event === "update"
      const subjects = event === "truncate" ? ALL : isVariantUpdate ? VARIANT_UPDATE : source
      const statement = `
        WITH changed AS (${rows}) INSERT INTO catalogue_change (subject)
        SELECT DISTINCT subject FROM (${subjects}) found (subject) WHERE subject IS NOT NULL`
      return `
        CREATE TRIGGER log_${event} AFTER ${event} ON ${table} ${referencing}
        FOR EACH STATEMENT EXECUTE FUNCTION markethall_log_change($sql$${statement}$sql$);
        ALTER TABLE ${table} ENABLE ALWAYS TRIGGER log_${event}`
    })
}

export class CatalogueChanges1797811200008 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE catalogue_change (
        xid xid8 NOT NULL DEFAULT pg_current_xact_id(),
        subject varchar NOT NULL
      );
      CREATE INDEX "IDX_catalogue_change_xid" ON catalogue_change (xid);
      CREATE FUNCTION markethall_log_change() RETURNS trigger LANGUAGE plpgsql
        SECURITY DEFINER SET search_path = public, pg_temp SET jit = off AS $$
      BEGIN
        EXECUTE TG_ARGV[0];
        RETURN NULL;
      END $$;
      REVOKE ALL ON FUNCTION markethall_log_change FROM PUBLIC`)
    const sources = Object.entries({ ...SOURCES, ...LINKED_SOURCES })
    await runner.query(sources.flatMap((source) => triggersOn(...source)).join(";"))
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query("DROP FUNCTION markethall_log_change CASCADE; DROP TABLE catalogue_change")
  }
}
