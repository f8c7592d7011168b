import type { MigrationInterface, QueryRunner } from "typeorm"

const INTRICATE = "SELECT product_id FROM product_search WHERE has_intricate_prices"
const changing = (...columns: string[]): string =>
  `WHEN ((${columns.map((name) => `OLD.${name}`)}) IS DISTINCT FROM (${columns.map((name) => `NEW.${name}`)}))`

/** Each names the products whose rows a change makes stale: the table, when, and a query for their ids. */
const SOURCES: Record<string, [events: string, each: string, products: string]> = {
  // Whatever the change feed logs about a product. Its other subjects are no product's id.
  catalogue_change: [
    "INSERT",
    "REFERENCING NEW TABLE AS logged FOR EACH STATEMENT",
    "SELECT subject FROM logged WHERE subject NOT IN ('all', 'lists', 'reference', 'shown') AND subject NOT LIKE 'store\\_%'",
  ],
  store: [
    "UPDATE",
    `FOR EACH ROW ${changing("name", "status")}`,
    "SELECT id FROM product WHERE store_id = NEW.id OR (NEW.is_default AND store_id IS NULL)",
  ],
  product_category: [
    "UPDATE",
    `FOR EACH ROW ${changing("name", "is_active", "is_internal", "parent_category_id")}`,
    `WITH RECURSIVE below AS (
       SELECT NEW.id UNION SELECT child.id FROM product_category child JOIN below ON parent_category_id = below.id)
     SELECT product_id FROM product_category_product WHERE product_category_id IN (TABLE below)`,
  ],
  region: [
    "INSERT OR UPDATE OF currency_code, includes_tax, tax_rate",
    "FOR EACH STATEMENT",
    INTRICATE,
  ],
  currency: ["UPDATE", `FOR EACH ROW ${changing("includes_tax")}`, INTRICATE],
  tax_rate: ["UPDATE OR DELETE", "FOR EACH STATEMENT", INTRICATE],
  product_type_tax_rate: ["INSERT OR UPDATE OR DELETE", "FOR EACH STATEMENT", INTRICATE],
  order: [
    "UPDATE",
    `FOR EACH ROW ${changing("status", "payment_status")}`,
    "SELECT variant.product_id FROM line_item JOIN product_variant variant ON variant.id = variant_id WHERE order_id = NEW.id",
  ],
  line_item: [
    "INSERT OR UPDATE OF order_id, returned_quantity",
    "FOR EACH ROW WHEN (NEW.order_id IS NOT NULL)",
    "SELECT product_id FROM product_variant WHERE id = NEW.variant_id",
  ],
}

/** The change feed logs the truncating of these as a change of everything, which names no product. */
const TRUNCATED = [
  ...[
    "product",
    "product_variant",
    "product_tags",
    "product_category_product",
    "product_sales_channel",
  ],
  ...[
    "product_option_value",
    "product_variant_money_amount",
    "price_list_customer_groups",
    "product_tax_rate",
  ],
]

export class Search1797811200019 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE product_search (
        product_id text COLLATE "C" PRIMARY KEY,
        store_id text COLLATE "C" NOT NULL,
        created_at timestamptz NOT NULL,
        expires_at timestamptz,
        popularity real NOT NULL,
        sales real NOT NULL,
        rating real,
        title_words smallint NOT NULL,
        in_stock boolean NOT NULL,
        has_intricate_prices boolean NOT NULL,
        collection_id text COLLATE "C",
        channel_ids text[] COLLATE "C" NOT NULL,
        category_ids text[] COLLATE "C" NOT NULL,
        tag_ids text[] COLLATE "C" NOT NULL,
        prices jsonb NOT NULL,
        document tsvector NOT NULL
      ) WITH (fillfactor = 95, autovacuum_analyze_scale_factor = 0.02);
      CREATE INDEX ON product_search USING gin (document) WITH (gin_pending_list_limit = 512);
      CREATE INDEX ON product_search USING gin (category_ids) WITH (gin_pending_list_limit = 64);
      CREATE INDEX ON product_search USING gin (tag_ids) WITH (gin_pending_list_limit = 64);
      CREATE INDEX ON product_search (store_id);
      CREATE INDEX ON product_search (collection_id) WHERE collection_id IS NOT NULL;
      CREATE INDEX ON product_search (expires_at) WHERE expires_at IS NOT NULL;
      CREATE INDEX ON product_search (sales) WHERE sales > 0;

      CREATE TABLE search_count (
        facet text, id text COLLATE "C", channel_ids text[] COLLATE "C", count integer NOT NULL,
        PRIMARY KEY (facet, id, channel_ids));
      CREATE TABLE search_text (product_id text COLLATE "C" PRIMARY KEY, text text NOT NULL);
      CREATE TABLE search_word (word text COLLATE "C" PRIMARY KEY);
      CREATE TABLE search_setup (fingerprint text NOT NULL);
      CREATE TABLE search_stale (product_id text COLLATE "C" NOT NULL)
        WITH (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 1000);
      CREATE INDEX ON search_stale (product_id)`)

    for (const [table, [events, each, products]] of Object.entries(SOURCES)) {
      await runner.query(`
        CREATE FUNCTION markethall_stale_by_${table}() RETURNS trigger LANGUAGE plpgsql
          SECURITY DEFINER SET search_path = public, pg_temp AS $$
        BEGIN
          INSERT INTO search_stale ${products};
          RETURN NULL;
        END $$;
        REVOKE ALL ON FUNCTION markethall_stale_by_${table} FROM PUBLIC;
        CREATE TRIGGER search_stale AFTER ${events} ON "${table}" ${each}
          EXECUTE FUNCTION markethall_stale_by_${table}();
        ALTER TABLE "${table}" ENABLE ALWAYS TRIGGER search_stale`)
    }

    await runner.query(`
      CREATE FUNCTION markethall_all_stale() RETURNS trigger LANGUAGE plpgsql
        SECURITY DEFINER SET search_path = public, pg_temp AS $$
      BEGIN
        INSERT INTO search_stale SELECT product_id FROM product_search;
        RETURN NULL;
      END $$;
      REVOKE ALL ON FUNCTION markethall_all_stale FROM PUBLIC;
      ${TRUNCATED.map((table) => `CREATE TRIGGER all_stale AFTER TRUNCATE ON ${table} EXECUTE FUNCTION markethall_all_stale()`).join(";")}`)
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP FUNCTION markethall_all_stale, ${Object.keys(SOURCES).map((table) => `markethall_stale_by_${table}`)} CASCADE;
      DROP TABLE product_search, search_count, search_text, search_word, search_setup, search_stale`)
  }
}
