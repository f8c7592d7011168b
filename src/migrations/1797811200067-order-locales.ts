import type { MigrationInterface, QueryRunner } from "typeorm"

/**
 * A cart remembers the locale that its shopper last asked for. Its order takes the closest locale that
 * the marketplace offers, and a store order takes its purchase's. Earlier orders were mailed in English.
 */
export class OrderLocales1797811200067 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE cart ADD markethall_locale varchar;
      ALTER TABLE "order" ADD markethall_locale varchar NOT NULL DEFAULT 'en';

      CREATE FUNCTION markethall_set_order_locale() RETURNS trigger LANGUAGE plpgsql
        SECURITY DEFINER SET search_path = public, pg_temp AS $$
      DECLARE asked varchar := (SELECT markethall_locale FROM cart WHERE id = new.cart_id);
      BEGIN
        new.markethall_locale := coalesce(
          (SELECT markethall_locale FROM "order" WHERE id = new.parent_order_id),
          (SELECT locale FROM unnest(markethall_locales()) WITH ORDINALITY offered (locale, place)
           ORDER BY locale = asked DESC, split_part(locale, '-', 1) = split_part(asked, '-', 1) DESC, place
           LIMIT 1),
          'en');
        RETURN new;
      END $$;
      CREATE TRIGGER markethall_set_order_locale BEFORE INSERT ON "order"
        FOR EACH ROW EXECUTE FUNCTION markethall_set_order_locale()`)
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP FUNCTION markethall_set_order_locale CASCADE;
      ALTER TABLE "order" DROP markethall_locale;
      ALTER TABLE cart DROP markethall_locale`)
  }
}
