import type { MigrationInterface, QueryRunner } from "typeorm"

const DEFINER = "SECURITY DEFINER SET search_path = public, pg_temp"

/** A record's texts in a locale, each taken from the locale's language if the locale lacks the text. */
const TRANSLATED_FIELDS = `
  CREATE FUNCTION markethall_translated_fields(varchar, varchar) RETURNS jsonb LANGUAGE plpgsql STABLE AS $$
  DECLARE
    language varchar := split_part($2, '-', 1);
    own jsonb := (SELECT fields FROM markethall_translation WHERE record_id = $1 AND locale = $2 LIMIT 1);
    inherited jsonb;
  BEGIN
    IF language = $2 THEN RETURN own; END IF;
    inherited := (SELECT fields FROM markethall_translation WHERE record_id = $1 AND locale = language LIMIT 1);
    IF own ? 'options' AND inherited ? 'options' THEN
      own := own || jsonb_build_object('options', ARRAY(
        SELECT coalesce(general, '{}') || coalesce(regional, '{}')
          || jsonb_build_object('values', coalesce(general -> 'values', '{}') || coalesce(regional -> 'values', '{}'))
        FROM jsonb_array_elements(inherited -> 'options') general
        FULL JOIN jsonb_array_elements(own -> 'options') regional ON general ->> 'id' = regional ->> 'id'));
    END IF;
    RETURN coalesce(inherited || own, own, inherited);
  END $$`

type FieldsSql = (id: string, locale: string) => string

const withLanguage: FieldsSql = (id, locale) => `markethall_translated_fields(${id}, ${locale})`

const localeAlone: FieldsSql = (id, locale) =>
  `(SELECT stored.fields FROM markethall_translation stored WHERE record_id = ${id} AND locale = ${locale})`

const LOCALE_OF_METHOD = `(
  SELECT markethall_locale FROM "order" WHERE id = coalesce(new.order_id,
    (SELECT order_id FROM claim_order WHERE id = new.claim_order_id),
    (SELECT order_id FROM swap WHERE id = new.swap_id),
    (SELECT order_id FROM return WHERE id = new.return_id)))`

/** The functions that translate a variant, and a shipping method at its sale. */
const readers = (fieldsOf: FieldsSql): string => `
  CREATE OR REPLACE FUNCTION markethall_variant_translation(varchar, varchar) RETURNS jsonb LANGUAGE plpgsql STABLE ${DEFINER} AS $$
  DECLARE texts jsonb := ${fieldsOf("(SELECT product_id FROM product_variant WHERE id = $1)", "$2")};
  BEGIN
    IF texts IS NULL THEN RETURN NULL; END IF;
    RETURN (
      SELECT jsonb_build_object('title', texts -> 'title', 'original_title', product.title, 'values', ARRAY(
        SELECT jsonb_build_object('option_id', option_id, 'value', chosen.value, 'translation', (
          SELECT translated -> 'values' -> chosen.value::text FROM jsonb_array_elements(texts -> 'options') translated
          WHERE translated ->> 'id' = option_id LIMIT 1))
        FROM product_option_value chosen JOIN product_option option ON option.id = option_id
        WHERE variant_id = $1 AND chosen.deleted_at IS NULL AND option.deleted_at IS NULL
        ORDER BY option.created_at, option.id))
      FROM product_variant variant JOIN product ON product.id = product_id
      WHERE variant.id = $1 AND product.status = 'published');
  END $$;

  CREATE OR REPLACE FUNCTION markethall_translate_shipping_method() RETURNS trigger LANGUAGE plpgsql ${DEFINER} AS $$
  BEGIN
    new.markethall_sold_translation := ${fieldsOf("new.shipping_option_id", LOCALE_OF_METHOD)};
    RETURN new;
  END $$`

/** A regional locale such as de-CH has the translations of its language, wherever it has none of its own. */
export class RegionalTranslations1797811200071 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(TRANSLATED_FIELDS)
    await runner.query(readers(withLanguage))
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(readers(localeAlone))
    await runner.query("DROP FUNCTION markethall_translated_fields")
  }
}
