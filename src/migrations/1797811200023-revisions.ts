import type { MigrationInterface, QueryRunner } from "typeorm"

const TABLES = [
  "product_search",
  "review",
  "shipping_option",
  "shipping_option_requirement",
  "shipping_tax_rate",
]

/** What else a storefront shows of the catalogue, so that the feed of changes knows of all of it. */
export class Revisions1797811200023 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const table of TABLES) {
      await runner.query(`
        CREATE TRIGGER log_shown AFTER INSERT OR UPDATE OR DELETE OR TRUNCATE ON ${table} FOR EACH STATEMENT
          EXECUTE FUNCTION markethall_log_change($$INSERT INTO catalogue_change (subject) VALUES ('shown')$$);
        ALTER TABLE ${table} ENABLE ALWAYS TRIGGER log_shown`)
    }
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of TABLES) await runner.query(`DROP TRIGGER log_shown ON ${table}`)
  }
}
