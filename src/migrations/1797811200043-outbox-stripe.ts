import type { MigrationInterface, QueryRunner } from "typeorm"

const releaseIntentBy = (statement: string): string => `
  CREATE OR REPLACE FUNCTION markethall_release_intent() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    IF OLD.data ->> 'id' IS DISTINCT FROM NEW.data ->> 'id' THEN
      ${statement};
    END IF;
    RETURN NULL;
  END $$`

const KINDS = "ARRAY['event', 'payment', 'release', 'refund', 'refunds', 'shortfall']"

export class OutboxStripe1797811200043 implements MigrationInterface {
  /** A task with no `due_at` is done, unless it has a problem: then it was given up, and becomes a dead letter. */
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE markethall_stripe_event (id varchar PRIMARY KEY, received_at timestamptz NOT NULL DEFAULT now());
      INSERT INTO markethall_stripe_event SELECT subject, queued_at FROM stripe_task WHERE kind = 'event';

      INSERT INTO markethall_outbox (type, key, payload, created_at, due_at, attempts, error, failing_since)
      SELECT 'stripe.' || kind, subject, jsonb_strip_nulls(jsonb_build_object('id', subject, 'news', data)),
        queued_at, due_at, attempts, problem, CASE WHEN problem IS NOT NULL THEN queued_at END
      FROM stripe_task WHERE due_at IS NOT NULL OR problem IS NOT NULL ORDER BY queued_at;

      ${releaseIntentBy(`
        INSERT INTO markethall_outbox (type, key, payload)
        VALUES ('stripe.release', OLD.data ->> 'id', jsonb_build_object('id', OLD.data ->> 'id'))`)};
      DROP FUNCTION markethall_queue_stripe_task;
      DROP TABLE stripe_task`)
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE stripe_task (
        kind varchar, subject varchar, PRIMARY KEY (kind, subject), data jsonb,
        queued_at timestamptz NOT NULL DEFAULT now(), due_at timestamptz DEFAULT now(),
        turn integer NOT NULL DEFAULT 0, attempts integer NOT NULL DEFAULT 0, problem text);
      CREATE INDEX "IDX_stripe_task_due" ON stripe_task (due_at) WHERE due_at IS NOT NULL;
      CREATE FUNCTION markethall_queue_stripe_task(text, text) RETURNS void LANGUAGE sql AS $$
        INSERT INTO stripe_task (kind, subject) VALUES ($1, $2) ON CONFLICT (kind, subject)
        DO UPDATE SET queued_at = now(), due_at = now(), attempts = 0, turn = stripe_task.turn + 1 $$;
      ${releaseIntentBy("PERFORM markethall_queue_stripe_task('release', OLD.data ->> 'id')")};

      WITH moved AS (
        DELETE FROM markethall_outbox WHERE queue = 'stripe' AND split_part(type, '.', 2) = ANY(${KINDS}) RETURNING *)
      INSERT INTO stripe_task (kind, subject, data, queued_at, due_at, attempts, problem)
      SELECT DISTINCT ON (type, key) split_part(type, '.', 2), key, payload -> 'news', created_at, due_at, attempts, error
      FROM moved ORDER BY type, key, due_at;
      INSERT INTO stripe_task (kind, subject, queued_at, due_at)
      SELECT 'event', id, received_at, NULL FROM markethall_stripe_event ON CONFLICT DO NOTHING;
      DROP TABLE markethall_stripe_event`)
  }
}
