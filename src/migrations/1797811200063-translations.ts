import type { MigrationInterface, QueryRunner } from "typeorm"

const DEFINER = "SECURITY DEFINER SET search_path = public, pg_temp"

/**
 * The cache tags of the translations that a statement has `changed`, as modules/browsing/cache-tags.ts
 * describes them. A marketplace with one language may skip its look-ups until `all` changes.
 */
const TAGS = `
  SELECT concat_ws(' ', 'translation', split_part(locale, '-', 1), tag) FROM changed, unnest(CASE kind
    WHEN 'product' THEN ARRAY[record_id, 'search', 'search ' || coalesce(store_id, (SELECT id FROM store WHERE is_default))]
    WHEN 'store' THEN ARRAY['stores', 'profile ' || record_id]
    WHEN 'shipping_option' THEN ARRAY['shipping ' || (SELECT profile_id FROM shipping_option WHERE id = record_id)]
    WHEN 'feature' THEN ARRAY['features']
    ELSE ARRAY['all'] END) tag
  UNION SELECT 'all' FROM changed WHERE cardinality(markethall_locales()) = 1`

const EVENTS = {
  insert: ["REFERENCING NEW TABLE AS new_rows", "TABLE new_rows"],
  update: [
    "REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows",
    "TABLE old_rows UNION ALL TABLE new_rows",
  ],
  delete: ["REFERENCING OLD TABLE AS old_rows", "TABLE old_rows"],
  truncate: ["", "SELECT 1"],
}

const OTHER_TAGS = `'all', 'card', 'collections', 'features', 'lists', 'profile', 'rank', 'regions',
  'reviews', 'score', 'search', 'shipping', 'stock', 'stores', 'trimmed'`

/** Only a product's own tag makes its entry in the search index stale. */
const markStaleUnless = (tags: string): string => `
  CREATE OR REPLACE FUNCTION markethall_stale_by_catalogue_change() RETURNS trigger LANGUAGE plpgsql ${DEFINER} AS $$
  BEGIN
    INSERT INTO search_stale SELECT subject FROM logged
    WHERE NOT (split_part(subject, ' ', 1) IN (${tags}) OR subject LIKE 'store\\_%');
    RETURN NULL;
  END $$`

const isSold = (row: string, links: string[]): string =>
  `coalesce(${links.map((link) => `${row}.${link}`)}) IS NOT NULL`

/** The columns that make a row part of an order. */
const ORDER_LINKS = {
  line_item: ["order_id", "claim_order_id", "swap_id"],
  shipping_method: ["order_id", "claim_order_id", "swap_id", "return_id"],
}

const ORDER_OF_CAUSE = `(SELECT order_id FROM claim_order WHERE id = new.claim_order_id),
  (SELECT order_id FROM swap WHERE id = new.swap_id)`

/**
 * The table has one record's texts in one locale. `store_id` is null for the marketplace's own records,
 * and `sources` has a hash of the original that each text was translated from.
 */
export class Translations1797811200063 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE markethall_translation (
        kind varchar NOT NULL,
        record_id varchar NOT NULL,
        locale varchar NOT NULL,
        store_id varchar REFERENCES store ON DELETE CASCADE,
        fields jsonb NOT NULL,
        sources jsonb NOT NULL DEFAULT '{}',
        updated_at timestamptz NOT NULL DEFAULT now(),
        PRIMARY KEY (record_id, kind, locale)
      );
      CREATE INDEX ON markethall_translation (store_id);
      CREATE INDEX ON markethall_translation (locale)`)
    await this.logChanges(runner)
    await this.followRecords(runner)
    await this.copyAtSale(runner)
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP FUNCTION markethall_follow_translated, markethall_translate_line_item,
        markethall_translate_shipping_method, markethall_variant_translation CASCADE;
      ALTER TABLE line_item DROP markethall_sold_translation;
      ALTER TABLE shipping_method DROP markethall_sold_translation;
      DROP TABLE markethall_translation;
      ${markStaleUnless(OTHER_TAGS)}`)
  }

  private async logChanges(runner: QueryRunner): Promise<void> {
    await runner.query(markStaleUnless(`${OTHER_TAGS}, 'translation'`))
    for (const [event, [referencing, rows]] of Object.entries(EVENTS)) {
      const tags = event === "truncate" ? "SELECT 'all'" : TAGS
      await runner.query(`
        CREATE TRIGGER tag_${event} AFTER ${event} ON markethall_translation ${referencing}
        FOR EACH STATEMENT EXECUTE FUNCTION markethall_log_change(
          $sql$WITH changed AS (${rows}) INSERT INTO catalogue_change (subject) ${tags}$sql$);
        ALTER TABLE markethall_translation ENABLE ALWAYS TRIGGER tag_${event}`)
    }
  }

  /** A translation is deleted with its record, and moves to another store with its record. */
  private async followRecords(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE FUNCTION markethall_follow_translated() RETURNS trigger LANGUAGE plpgsql ${DEFINER} AS $$
      BEGIN
        IF TG_OP = 'UPDATE' THEN
          IF new.deleted_at IS NULL THEN
            UPDATE markethall_translation SET store_id = new.store_id WHERE record_id = new.id;
            RETURN NULL;
          END IF;
        END IF;
        DELETE FROM markethall_translation WHERE record_id = old.id;
        RETURN NULL;
      END $$`)
    for (const table of ["feature", "product", "product_category", "shipping_option"]) {
      await runner.query(`
        CREATE TRIGGER markethall_delete_translations AFTER DELETE ON ${table}
          FOR EACH ROW EXECUTE FUNCTION markethall_follow_translated()`)
    }
    for (const table of ["product", "shipping_option"]) {
      await runner.query(`
        CREATE TRIGGER markethall_update_translations AFTER UPDATE OF deleted_at, store_id ON ${table}
          FOR EACH ROW WHEN ((old.deleted_at, old.store_id) IS DISTINCT FROM (new.deleted_at, new.store_id))
          EXECUTE FUNCTION markethall_follow_translated()`)
    }
  }

  /**
   * A line or a shipping method copies its translation into the order's language when it becomes part
   * of an order. A line that repeats an earlier line of the order copies that line's translation.
   */
  private async copyAtSale(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE FUNCTION markethall_variant_translation(varchar, varchar) RETURNS jsonb LANGUAGE plpgsql STABLE ${DEFINER} AS $$
      BEGIN
        RETURN (
          SELECT jsonb_build_object('title', fields -> 'title', 'original_title', product.title, 'values', ARRAY(
            SELECT jsonb_build_object('option_id', option_id, 'value', chosen.value, 'translation', (
              SELECT translated -> 'values' -> chosen.value::text FROM jsonb_array_elements(fields -> 'options') translated
              WHERE translated ->> 'id' = option_id LIMIT 1))
            FROM product_option_value chosen JOIN product_option option ON option.id = option_id
            WHERE variant_id = $1 AND chosen.deleted_at IS NULL AND option.deleted_at IS NULL
            ORDER BY option.created_at, option.id))
          FROM product_variant variant JOIN product ON product.id = product_id
          JOIN markethall_translation ON record_id = product_id AND kind = 'product' AND locale = $2
          WHERE variant.id = $1 AND product.status = 'published');
      END $$;

      CREATE FUNCTION markethall_translate_line_item() RETURNS trigger LANGUAGE plpgsql ${DEFINER} AS $$
      DECLARE
        sold_in varchar := new.order_id;
        earlier varchar := coalesce(new.parent_item_id, new.original_item_id);
      BEGIN
        IF sold_in IS NULL THEN
          sold_in := coalesce(${ORDER_OF_CAUSE});
          earlier := (SELECT id FROM line_item WHERE order_id = sold_in AND variant_id = new.variant_id LIMIT 1);
        END IF;
        IF earlier IS NULL THEN
          new.markethall_sold_translation :=
            markethall_variant_translation(new.variant_id, (SELECT markethall_locale FROM "order" WHERE id = sold_in));
        ELSE
          new.markethall_sold_translation := (SELECT markethall_sold_translation FROM line_item WHERE id = earlier);
        END IF;
        RETURN new;
      END $$;

      CREATE FUNCTION markethall_translate_shipping_method() RETURNS trigger LANGUAGE plpgsql ${DEFINER} AS $$
      BEGIN
        new.markethall_sold_translation := (
          SELECT fields FROM markethall_translation
          WHERE record_id = new.shipping_option_id AND kind = 'shipping_option' AND locale = (
            SELECT markethall_locale FROM "order"
            WHERE id = coalesce(new.order_id, ${ORDER_OF_CAUSE}, (SELECT order_id FROM return WHERE id = new.return_id))));
        RETURN new;
      END $$`)
    for (const [table, links] of Object.entries(ORDER_LINKS)) {
      const isDue = `new.markethall_sold_translation IS NULL AND ${isSold("new", links)}`
      await runner.query(`
        ALTER TABLE ${table} ADD markethall_sold_translation jsonb;
        CREATE INDEX ON ${table} (id) WHERE markethall_sold_translation IS NOT NULL;
        CREATE TRIGGER markethall_translate_inserted BEFORE INSERT ON ${table} FOR EACH ROW
          WHEN (${isDue}) EXECUTE FUNCTION markethall_translate_${table}();
        CREATE TRIGGER markethall_translate_sold BEFORE UPDATE OF ${links} ON ${table} FOR EACH ROW
          WHEN (${isDue} AND NOT ${isSold("old", links)}) EXECUTE FUNCTION markethall_translate_${table}()`)
    }
  }
}
