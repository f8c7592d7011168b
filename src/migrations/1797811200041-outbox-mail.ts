import type { MigrationInterface, QueryRunner } from "typeorm"

export class OutboxMail1797811200041 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      INSERT INTO markethall_outbox (type, payload, created_at, due_at, attempts, error, failing_since)
      SELECT CASE WHEN message IS NULL THEN 'mail.compose' ELSE 'mail.send' END,
        CASE WHEN message IS NULL THEN jsonb_build_object('event', event, 'data', data)
          ELSE jsonb_build_object('event', event, 'resource_id', data -> 'id', 'message', message) END,
        created_at, due_at, attempts, problem, CASE WHEN problem IS NOT NULL THEN tried_since END
      FROM outgoing_mail ORDER BY id;
      DROP TABLE outgoing_mail`)
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE outgoing_mail (
        id bigserial PRIMARY KEY,
        created_at timestamptz NOT NULL DEFAULT now(),
        event varchar NOT NULL,
        data jsonb NOT NULL,
        message jsonb,
        attempts integer NOT NULL DEFAULT 0,
        due_at timestamptz DEFAULT now(),
        problem text,
        tried_since timestamptz NOT NULL DEFAULT now()
      );
      CREATE INDEX "IDX_outgoing_mail_due" ON outgoing_mail (due_at);
      WITH moved AS (DELETE FROM markethall_outbox WHERE type IN ('mail.compose', 'mail.send') RETURNING *)
      INSERT INTO outgoing_mail (created_at, event, data, message, attempts, due_at, problem, tried_since)
      SELECT created_at, payload ->> 'event',
        coalesce(payload -> 'data', jsonb_build_object('id', payload -> 'resource_id')),
        payload -> 'message', attempts, due_at, error, coalesce(failing_since, now())
      FROM moved ORDER BY id`)
  }
}
