import type { MigrationInterface, QueryRunner } from "typeorm"

/**
 * A store may choose a time zone. Triggers keep the zone that holds beside that choice: the store's own,
 * or else the default store's, which is the marketplace's. The prefix leaves a project's columns alone.
 */
export class TimeZones1797811200059 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE store ADD markethall_own_time_zone varchar,
        ADD markethall_time_zone varchar NOT NULL DEFAULT 'UTC';

      -- Without a role for staff, the policies bind the owner too, and hide the default store from staff.
      CREATE FUNCTION markethall_default_store() RETURNS store LANGUAGE plpgsql STABLE
        SECURITY DEFINER SET search_path = public, pg_temp AS $$
      DECLARE acting text := coalesce(current_setting('markethall.store_id', true), ''); found_store store;
      BEGIN
        IF acting <> '' THEN PERFORM set_config('markethall.store_id', '', true); END IF;
        SELECT * INTO found_store FROM store WHERE is_default;
        IF acting <> '' THEN PERFORM set_config('markethall.store_id', acting, true); END IF;
        RETURN found_store;
      END $$;
      REVOKE EXECUTE ON FUNCTION markethall_default_store FROM PUBLIC;

      CREATE FUNCTION markethall_settle_time_zone() RETURNS trigger LANGUAGE plpgsql
        SECURITY DEFINER SET search_path = public, pg_temp AS $$
      BEGIN
        new.markethall_time_zone := coalesce(new.markethall_own_time_zone,
          (SELECT markethall_time_zone FROM markethall_default_store() WHERE NOT new.is_default), 'UTC');
        -- This fails for a zone that PostgreSQL does not know, which would break the store's reports.
        PERFORM now() AT TIME ZONE new.markethall_time_zone;
        RETURN new;
      END $$;
      CREATE TRIGGER markethall_settle_time_zone BEFORE INSERT OR UPDATE OF markethall_own_time_zone ON store
        FOR EACH ROW EXECUTE FUNCTION markethall_settle_time_zone();

      CREATE FUNCTION markethall_pass_on_time_zone() RETURNS trigger LANGUAGE plpgsql
        SECURITY DEFINER SET search_path = public, pg_temp AS $$
      BEGIN
        UPDATE store SET markethall_time_zone = new.markethall_time_zone
        WHERE markethall_own_time_zone IS NULL AND NOT is_default;
        RETURN NULL;
      END $$;
      CREATE TRIGGER markethall_pass_on_time_zone AFTER UPDATE ON store FOR EACH ROW
        WHEN (new.is_default AND new.markethall_time_zone <> old.markethall_time_zone)
        EXECUTE FUNCTION markethall_pass_on_time_zone()`)
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP FUNCTION markethall_default_store, markethall_settle_time_zone, markethall_pass_on_time_zone CASCADE;
      ALTER TABLE store DROP markethall_own_time_zone, DROP markethall_time_zone`)
  }
}
