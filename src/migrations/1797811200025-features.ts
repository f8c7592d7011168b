import type { MigrationInterface, QueryRunner } from "typeorm"

export class Features1797811200025 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE feature (
        id varchar PRIMARY KEY,
        created_at timestamptz NOT NULL DEFAULT now(),
        updated_at timestamptz NOT NULL DEFAULT now(),
        kind varchar NOT NULL,
        product_id varchar REFERENCES product ON DELETE CASCADE,
        featured_store_id varchar REFERENCES store,
        title varchar,
        text varchar,
        picture varchar,
        link varchar,
        starts_at timestamptz,
        ends_at timestamptz
      )`)
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query("DROP TABLE feature")
  }
}
