import type { MigrationInterface, QueryRunner } from "typeorm"

const TABLES = [
  ...["country", "fulfillment_provider", "payment_provider", "product_collection", "store"],
  ...["region_fulfillment_providers", "region_payment_providers"],
]

/** The lists of regions, collections and stores are kept too, until one of these changes. */
export class ReferenceChanges1797811200020 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const table of TABLES) {
      await runner.query(`
        CREATE TRIGGER log_reference AFTER INSERT OR UPDATE OR DELETE OR TRUNCATE ON ${table} FOR EACH STATEMENT
          EXECUTE FUNCTION markethall_log_change($$INSERT INTO catalogue_change (subject) VALUES ('reference')$$);
        ALTER TABLE ${table} ENABLE ALWAYS TRIGGER log_reference`)
    }
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of TABLES) await runner.query(`DROP TRIGGER log_reference ON ${table}`)
  }
}
