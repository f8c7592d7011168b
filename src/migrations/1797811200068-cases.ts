import type { MigrationInterface, QueryRunner } from "typeorm"

/** Photos in the messages about an order, and the cases that shoppers open. */
export class Cases1797811200068 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE markethall_order_photo (
        key varchar PRIMARY KEY,
        created_at timestamptz NOT NULL DEFAULT clock_timestamp(),
        order_id varchar NOT NULL REFERENCES "order",
        author varchar NOT NULL,
        message_id varchar REFERENCES order_message
      );
      CREATE INDEX ON markethall_order_photo (order_id);
      CREATE INDEX ON markethall_order_photo (message_id);

      CREATE TABLE markethall_case (
        id varchar PRIMARY KEY,
        created_at timestamptz NOT NULL DEFAULT clock_timestamp(),
        order_id varchar NOT NULL REFERENCES "order",
        store_id varchar REFERENCES store,
        reason varchar NOT NULL,
        text text NOT NULL,
        status varchar NOT NULL,
        escalated_at timestamptz,
        escalated_by varchar,
        ended_at timestamptz,
        refund integer CHECK (refund >= 0),
        repaid integer,
        note text
      );
      CREATE INDEX ON markethall_case (order_id);
      CREATE INDEX ON markethall_case (store_id, created_at);
      CREATE UNIQUE INDEX ON markethall_case (order_id) WHERE ended_at IS NULL;

      CREATE TABLE markethall_case_setting (
        is_only_row boolean PRIMARY KEY DEFAULT true CHECK (is_only_row),
        days integer NOT NULL
      )`)
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(
      "DROP TABLE markethall_case_setting, markethall_case, markethall_order_photo",
    )
  }
}
