import type { MigrationInterface, QueryRunner } from "typeorm"

/**
 * What follows from a store's record, and the limits that the operator sets. An order keeps the days to
 * ship that its store promised, so that a store cannot make a late order punctual afterwards.
 */
export class StoreRecords1797811200070 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE store ADD markethall_has_badge boolean NOT NULL DEFAULT false,
        ADD markethall_passed_limits varchar[] NOT NULL DEFAULT '{}',
        ADD markethall_extra_hold_days integer NOT NULL DEFAULT 0, ADD markethall_extra_hold_since timestamptz;
      CREATE TABLE markethall_performance_setting (
        is_only_row boolean PRIMARY KEY DEFAULT true CHECK (is_only_row),
        settings jsonb NOT NULL
      );

      ALTER TABLE "order" ADD markethall_promised_days integer;
      CREATE FUNCTION markethall_keep_promised_days() RETURNS trigger LANGUAGE plpgsql
        SECURITY DEFINER SET search_path = public, pg_temp AS $$
      BEGIN
        -- A store that promises nothing is held to the usual days, for which -1 stands.
        new.markethall_promised_days := (SELECT coalesce(processing_days, -1) FROM store WHERE id = new.store_id);
        RETURN new;
      END $$;
      CREATE TRIGGER markethall_keep_promised_days BEFORE INSERT ON "order"
        FOR EACH ROW WHEN (new.store_id IS NOT NULL) EXECUTE FUNCTION markethall_keep_promised_days()`)
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP FUNCTION markethall_keep_promised_days CASCADE;
      ALTER TABLE "order" DROP markethall_promised_days;
      DROP TABLE markethall_performance_setting;
      ALTER TABLE store DROP markethall_has_badge, DROP markethall_passed_limits,
        DROP markethall_extra_hold_days, DROP markethall_extra_hold_since`)
  }
}
