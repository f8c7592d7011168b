import type { MigrationInterface, QueryRunner } from "typeorm"

export class Brand1797811200024 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE brand (
        store_id varchar PRIMARY KEY REFERENCES store,
        accent_color varchar,
        support_email varchar,
        payment_instructions text,
        terms text,
        privacy text,
        returns text
      );
      CREATE TRIGGER log_shown AFTER INSERT OR UPDATE OR DELETE OR TRUNCATE ON brand FOR EACH STATEMENT
        EXECUTE FUNCTION markethall_log_change($$INSERT INTO catalogue_change (subject) VALUES ('shown')$$);
      ALTER TABLE brand ENABLE ALWAYS TRIGGER log_shown`)
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query("DROP TABLE brand")
  }
}
