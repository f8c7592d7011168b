import type { MigrationInterface, QueryRunner } from "typeorm"

/** A job that is done is deleted. One with no `due_at` is a dead letter. */
const TABLE = `
  CREATE TABLE markethall_outbox (
    id bigserial PRIMARY KEY,
    created_at timestamptz NOT NULL DEFAULT now(),
    type varchar NOT NULL,
    queue varchar GENERATED ALWAYS AS (split_part(type, '.', 1)) STORED,
    key varchar,
    payload jsonb NOT NULL,
    due_at timestamptz DEFAULT clock_timestamp(),
    attempts integer NOT NULL DEFAULT 0,
    error text,
    failing_since timestamptz,
    lease_id uuid,
    leased_until timestamptz
  );
  CREATE INDEX "IDX_markethall_outbox_due" ON markethall_outbox (queue, due_at, id);
  CREATE INDEX "IDX_markethall_outbox_key" ON markethall_outbox (type, key) WHERE key IS NOT NULL`

export class Outbox1797811200040 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ${TABLE};
      INSERT INTO markethall_outbox (type, payload, due_at)
      SELECT 'event.publish', jsonb_build_object('id', id, 'name', event_name, 'data', data, 'options', options), now()
      FROM staged_job ORDER BY id;
      DELETE FROM staged_job`)
  }

  async down(runner: QueryRunner): Promise<void> {
    const [other] = await runner.query(
      "SELECT type FROM markethall_outbox WHERE type <> 'event.publish' LIMIT 1",
    )
    if (other) throw new Error(`jobs of the type ${other.type} are waiting, which must not be lost`)
    await runner.query(`
      INSERT INTO staged_job (id, event_name, data, options)
      SELECT payload ->> 'id', payload ->> 'name', coalesce(payload -> 'data', 'null'), payload -> 'options'
      FROM markethall_outbox;
      DROP TABLE markethall_outbox`)
  }
}
