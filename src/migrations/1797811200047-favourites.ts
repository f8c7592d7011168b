import type { MigrationInterface, QueryRunner } from "typeorm"

export class Favourites1797811200047 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE markethall_favourite (
        customer_id varchar NOT NULL REFERENCES customer ON DELETE CASCADE,
        product_id varchar NOT NULL REFERENCES product ON DELETE CASCADE,
        created_at timestamptz NOT NULL DEFAULT clock_timestamp(),
        PRIMARY KEY (customer_id, product_id)
      );
      CREATE INDEX ON markethall_favourite (product_id);

      CREATE TABLE markethall_followed_store (
        customer_id varchar NOT NULL REFERENCES customer ON DELETE CASCADE,
        followed_store_id varchar NOT NULL REFERENCES store ON DELETE CASCADE,
        created_at timestamptz NOT NULL DEFAULT clock_timestamp(),
        PRIMARY KEY (customer_id, followed_store_id)
      );
      CREATE INDEX ON markethall_followed_store (followed_store_id)`)
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query("DROP TABLE markethall_followed_store, markethall_favourite")
  }
}
