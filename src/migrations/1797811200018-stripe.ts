import type { MigrationInterface, QueryRunner } from "typeorm"
import { addColumns, dropColumns } from "./support/columns"

const COLUMNS = {
  dispute: { lost_at: "timestamptz" },
  order_share: { owed: "integer NOT NULL DEFAULT 0" },
  payout: { reversal_attempt: "jsonb" },
  payout_account: { stripe_attempt: "jsonb" },
  outgoing_mail: { tried_since: "timestamptz NOT NULL DEFAULT now()" },
}

const TABLES = `
  CREATE TABLE stripe_task (
    kind varchar, subject varchar, PRIMARY KEY (kind, subject), data jsonb,
    queued_at timestamptz NOT NULL DEFAULT now(), due_at timestamptz DEFAULT now(),
    turn integer NOT NULL DEFAULT 0, attempts integer NOT NULL DEFAULT 0, problem text);
  CREATE INDEX "IDX_stripe_task_due" ON stripe_task (due_at) WHERE due_at IS NOT NULL;

  CREATE TABLE stripe_refund (
    id varchar PRIMARY KEY, created_at timestamptz NOT NULL DEFAULT now(),
    intent_id varchar NOT NULL,
    currency_code varchar NOT NULL, amount integer NOT NULL, booked integer NOT NULL,
    status varchar NOT NULL DEFAULT 'new', problem text, asked_on varchar);
  CREATE INDEX "IDX_stripe_refund_intent" ON stripe_refund (intent_id);
  CREATE INDEX "IDX_stripe_refund_created" ON stripe_refund (created_at);

  CREATE TABLE stripe_transaction (
    id varchar PRIMARY KEY, created_at timestamptz NOT NULL DEFAULT now(),
    payment_id varchar NOT NULL REFERENCES payment, currency_code varchar NOT NULL,
    amount bigint NOT NULL, fee bigint NOT NULL, charged bigint NOT NULL);
  CREATE INDEX "IDX_stripe_transaction_payment" ON stripe_transaction (payment_id);

  CREATE TABLE notice (
    id varchar PRIMARY KEY, created_at timestamptz NOT NULL DEFAULT now(),
    message text NOT NULL, order_id varchar);

  CREATE INDEX "IDX_payment_stripe" ON payment ((data ->> 'id')) WHERE provider_id LIKE 'stripe%';
  CREATE INDEX "IDX_payment_session_stripe" ON payment_session ((data ->> 'id')) WHERE provider_id LIKE 'stripe%'`

// Medusa drops sessions in several places without telling their provider, as when a cart changes region.
const RELEASES = `
  CREATE FUNCTION markethall_queue_stripe_task(text, text) RETURNS void LANGUAGE sql AS $$
    INSERT INTO stripe_task (kind, subject) VALUES ($1, $2) ON CONFLICT (kind, subject)
    DO UPDATE SET queued_at = now(), due_at = now(), attempts = 0, turn = stripe_task.turn + 1 $$;

  CREATE FUNCTION markethall_release_intent() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    IF OLD.data ->> 'id' IS DISTINCT FROM NEW.data ->> 'id' THEN
      PERFORM markethall_queue_stripe_task('release', OLD.data ->> 'id');
    END IF;
    RETURN NULL;
  END $$;
  CREATE TRIGGER release_intent AFTER UPDATE OR DELETE ON payment_session FOR EACH ROW
    WHEN (OLD.provider_id LIKE 'stripe%' AND OLD.data ->> 'id' IS NOT NULL)
    EXECUTE FUNCTION markethall_release_intent()`

/** Open payments are watched from now on, and recent charges are read for their fees and settlement. */
const EARLIER_DATA = `
  INSERT INTO stripe_task (kind, subject)
    SELECT DISTINCT 'payment', data ->> 'id' FROM payment
    WHERE provider_id LIKE 'stripe%' AND data ->> 'id' IS NOT NULL AND canceled_at IS NULL
      AND created_at > now() - interval '60 days';
  UPDATE dispute SET lost_at = updated_at WHERE status = 'lost'`

export class Stripe1797811200018 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const [table, columns] of Object.entries(COLUMNS)) await addColumns(runner, table, columns)
    await runner.query([TABLES, RELEASES, EARLIER_DATA].join(";"))
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP FUNCTION markethall_release_intent, markethall_queue_stripe_task CASCADE;
      DROP INDEX "IDX_payment_stripe", "IDX_payment_session_stripe";
      DROP TABLE stripe_task, stripe_refund, stripe_transaction, notice`)
    for (const [table, columns] of Object.entries(COLUMNS)) {
      await dropColumns(runner, table, Object.keys(columns))
    }
  }
}
