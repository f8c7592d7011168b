import type { MigrationInterface, QueryRunner } from "typeorm"

const TABLES = `
  ALTER TABLE product_search ADD translated_title_words jsonb;
  ALTER TABLE search_setup ADD search_language text;
  ALTER TABLE search_text ADD locale text COLLATE "C" NOT NULL DEFAULT '',
    DROP CONSTRAINT search_text_pkey, ADD PRIMARY KEY (product_id, locale);
  CREATE INDEX "IDX_store_own_locale" ON store (markethall_own_locale) WHERE markethall_own_locale IS NOT NULL`

const productsOf = (stores: string): string => `
  SELECT id FROM product WHERE store_id IN (SELECT id FROM store WHERE ${stores})
  UNION ALL SELECT id FROM product WHERE store_id IS NULL AND EXISTS (SELECT 1 FROM store WHERE is_default AND ${stores})`

/** The index has the names of stores and categories, but none of their other texts. */
const renamed = (kind: string): string => `
  SELECT record_id FROM changed WHERE kind = '${kind}' AND fields ? 'name'
  GROUP BY record_id, locale, fields -> 'name' HAVING count(*) = 1`

/** Marks the products stale whose translations are among the rows. */
const byTranslations = (rows: string): string => `
  WITH RECURSIVE changed AS (${rows}),
  below (id) AS (
    ${renamed("category")} UNION SELECT child.id FROM product_category child JOIN below ON parent_category_id = below.id)
  INSERT INTO search_stale SELECT record_id FROM changed WHERE kind = 'product'
  UNION SELECT product_id FROM product_category_product WHERE product_category_id IN (TABLE below)
  UNION (${productsOf(`id IN (${renamed("store")})`)})`

/** Choosing languages changes nothing for an English store while `SEARCH_LANGUAGE` is English. */
const NOT_ENGLISH_EITHER_WAY = `NOT (split_part(markethall_locale, '-', 1) = 'en'
  AND EXISTS (SELECT 1 FROM search_setup WHERE search_language = 'english'))`

const TRIGGERS: Record<string, [table: string, event: string, each: string, work: string]> = {
  stale_by_new_translation: [
    "markethall_translation",
    "INSERT",
    "REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT",
    byTranslations("TABLE new_rows"),
  ],
  stale_by_changed_translation: [
    "markethall_translation",
    "UPDATE",
    "REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT",
    byTranslations("TABLE old_rows UNION ALL TABLE new_rows"),
  ],
  stale_by_deleted_translation: [
    "markethall_translation",
    "DELETE",
    "REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT",
    byTranslations("TABLE old_rows"),
  ],
  stale_by_truncated_translations: [
    "markethall_translation",
    "TRUNCATE",
    "FOR EACH STATEMENT",
    "INSERT INTO search_stale SELECT product_id FROM product_search",
  ],
  stale_by_store_locale: [
    "store",
    "UPDATE",
    `FOR EACH ROW WHEN (OLD.markethall_locale <> NEW.markethall_locale
      OR OLD.markethall_own_locale IS DISTINCT FROM NEW.markethall_own_locale)`,
    `INSERT INTO search_stale ${productsOf("id = NEW.id")}`,
  ],
  stale_by_chosen_locales: [
    "store",
    "UPDATE",
    `FOR EACH ROW WHEN (NEW.is_default
      AND (OLD.markethall_chosen_locales IS NULL) <> (NEW.markethall_chosen_locales IS NULL))`,
    `INSERT INTO search_stale ${productsOf(NOT_ENGLISH_EITHER_WAY)}`,
  ],
}

/** The search index follows translations, and the locales that decide the language of originals. */
export class SearchLanguages1797811200065 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(TABLES)
    for (const [name, [table, event, each, work]] of Object.entries(TRIGGERS)) {
      await runner.query(`
        CREATE FUNCTION markethall_${name}() RETURNS trigger LANGUAGE plpgsql
          SECURITY DEFINER SET search_path = public, pg_temp SET jit = off AS $$
        BEGIN
          ${work};
          RETURN NULL;
        END $$;
        REVOKE ALL ON FUNCTION markethall_${name} FROM PUBLIC;
        CREATE TRIGGER ${name} AFTER ${event} ON ${table} ${each} EXECUTE FUNCTION markethall_${name}();
        ALTER TABLE ${table} ENABLE ALWAYS TRIGGER ${name}`)
    }
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP FUNCTION ${Object.keys(TRIGGERS).map((name) => `markethall_${name}`)} CASCADE;
      DROP INDEX "IDX_store_own_locale";
      DELETE FROM search_text WHERE locale <> '';
      ALTER TABLE search_text DROP locale, ADD PRIMARY KEY (product_id);
      ALTER TABLE search_setup DROP search_language;
      ALTER TABLE product_search DROP translated_title_words`)
  }
}
