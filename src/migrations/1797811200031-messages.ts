import type { MigrationInterface, QueryRunner } from "typeorm"

export class Messages1797811200031 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE order_message (
        id varchar PRIMARY KEY,
        created_at timestamptz NOT NULL DEFAULT clock_timestamp(),
        order_id varchar NOT NULL REFERENCES "order",
        store_id varchar REFERENCES store,
        author varchar NOT NULL,
        text text NOT NULL
      );
      CREATE INDEX ON order_message (order_id, created_at);
      CREATE INDEX ON order_message (store_id, created_at)`)
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query("DROP TABLE order_message")
  }
}
