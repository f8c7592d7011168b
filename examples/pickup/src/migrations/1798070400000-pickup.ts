import type { MigrationInterface, QueryRunner } from "typeorm"

const COLUMNS = `
  id varchar PRIMARY KEY,
  created_at timestamptz NOT NULL DEFAULT now(),
  updated_at timestamptz NOT NULL DEFAULT now(),
  store_id varchar NOT NULL REFERENCES store`

export class Pickup1798070400000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE pickup_place (${COLUMNS},
        name text NOT NULL, address text NOT NULL, time_zone text NOT NULL);
      CREATE TABLE pickup_slot (${COLUMNS},
        place_id varchar NOT NULL REFERENCES pickup_place,
        starts_at timestamptz NOT NULL, ends_at timestamptz NOT NULL, capacity integer NOT NULL);
      CREATE TABLE pickup_booking (${COLUMNS},
        slot_id varchar NOT NULL REFERENCES pickup_slot,
        order_id varchar NOT NULL REFERENCES "order",
        reminded_at timestamptz, UNIQUE (slot_id, order_id));
      CREATE INDEX ON pickup_place (store_id);
      CREATE INDEX ON pickup_slot (store_id, starts_at);
      CREATE INDEX ON pickup_booking (order_id)`)
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query("DROP TABLE pickup_booking, pickup_slot, pickup_place")
  }
}
