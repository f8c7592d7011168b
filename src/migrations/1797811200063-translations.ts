import type { MigrationInterface, QueryRunner } from "typeorm"

/** One record's texts in one locale. `store_id` is null for the marketplace's own records. */
export class Translations1797811200063 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE markethall_translation (
        kind varchar NOT NULL,
        record_id varchar NOT NULL,
        locale varchar NOT NULL,
        store_id varchar REFERENCES store ON DELETE CASCADE,
        fields jsonb NOT NULL,
        updated_at timestamptz NOT NULL DEFAULT now(),
        PRIMARY KEY (record_id, kind, locale)
      );
      CREATE INDEX ON markethall_translation (store_id)`)
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query("DROP TABLE markethall_translation")
  }
}
