import type { MigrationInterface, QueryRunner } from "typeorm"

/** The cancellation of single units, a store's return address, and the carriers that people add. */
export class Cancellations1797811200069 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE line_item ADD markethall_canceled_quantity integer NOT NULL DEFAULT 0;
      ALTER TABLE settlement ADD left_out integer NOT NULL DEFAULT 0, ADD units_left_out integer NOT NULL DEFAULT 0;
      ALTER TABLE order_share ADD left_out integer NOT NULL DEFAULT 0;
      CREATE TABLE markethall_cancellation (
        id varchar PRIMARY KEY,
        created_at timestamptz NOT NULL DEFAULT clock_timestamp(),
        order_id varchar NOT NULL REFERENCES "order",
        is_by_store boolean NOT NULL,
        -- Null if the whole order was canceled.
        items jsonb
      );
      CREATE INDEX ON markethall_cancellation (order_id);

      ALTER TABLE store ADD markethall_return_address text;
      CREATE TABLE markethall_carrier (
        id varchar PRIMARY KEY,
        store_id varchar REFERENCES store ON DELETE CASCADE,
        name varchar NOT NULL,
        tracking_url varchar NOT NULL
      );
      CREATE UNIQUE INDEX ON markethall_carrier (coalesce(store_id, ''), lower(name))`)
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP TABLE markethall_carrier, markethall_cancellation;
      ALTER TABLE store DROP markethall_return_address;
      ALTER TABLE order_share DROP left_out;
      ALTER TABLE settlement DROP left_out, DROP units_left_out;
      ALTER TABLE line_item DROP markethall_canceled_quantity`)
  }
}
