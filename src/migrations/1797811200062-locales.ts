import type { MigrationInterface, QueryRunner } from "typeorm"

/**
 * The default store holds the marketplace's locales: those that the operator chose, or else the
 * project's. A store may choose a locale, and triggers keep the locale that holds beside that choice.
 */
export class Locales1797811200062 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE store ADD markethall_chosen_locales varchar[], ADD markethall_project_locale varchar,
        ADD markethall_own_locale varchar, ADD markethall_locale varchar NOT NULL DEFAULT 'en';

      CREATE FUNCTION markethall_locales() RETURNS varchar[] LANGUAGE sql STABLE
        SECURITY DEFINER SET search_path = public, pg_temp AS $$
        SELECT coalesce(markethall_chosen_locales, ARRAY[coalesce(markethall_project_locale, 'en')])
        FROM markethall_default_store()
      $$;

      CREATE FUNCTION markethall_settle_locale() RETURNS trigger LANGUAGE plpgsql
        SECURITY DEFINER SET search_path = public, pg_temp AS $$
      BEGIN
        new.markethall_locale := coalesce(new.markethall_own_locale, (markethall_locales())[1], 'en');
        RETURN new;
      END $$;
      CREATE TRIGGER markethall_settle_locale BEFORE INSERT OR UPDATE OF markethall_own_locale ON store
        FOR EACH ROW EXECUTE FUNCTION markethall_settle_locale();

      CREATE FUNCTION markethall_pass_on_locale() RETURNS trigger LANGUAGE plpgsql
        SECURITY DEFINER SET search_path = public, pg_temp AS $$
      DECLARE first varchar := (markethall_locales())[1];
      BEGIN
        UPDATE store SET markethall_locale = first
        WHERE markethall_own_locale IS NULL AND markethall_locale <> first;
        RETURN NULL;
      END $$;
      CREATE TRIGGER markethall_pass_on_locale
        AFTER UPDATE OF markethall_chosen_locales, markethall_project_locale ON store
        FOR EACH ROW WHEN (new.is_default) EXECUTE FUNCTION markethall_pass_on_locale()`)
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP FUNCTION markethall_settle_locale, markethall_pass_on_locale, markethall_locales CASCADE;
      ALTER TABLE store DROP markethall_chosen_locales, DROP markethall_project_locale,
        DROP markethall_own_locale, DROP markethall_locale`)
  }
}
