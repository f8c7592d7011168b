import type { MigrationInterface, QueryRunner } from "typeorm"
import { addColumns, dropColumns } from "./support/columns"

/** Captured payments whose hold was for more than was taken. */
const PARTIAL_CAPTURES = `
  SELECT id, data ->> 'id' AS intent_id, (data ->> 'amount')::numeric AS held FROM payment
  WHERE provider_id LIKE 'stripe%' AND captured_at IS NOT NULL AND data ->> 'id' IS NOT NULL
    AND CASE WHEN jsonb_typeof(data -> 'amount') = 'number' THEN
      (data ->> 'amount')::numeric > amount OR data -> 'amount' > data -> 'amount_received' END`

/**
 * Under API version 2022-11-15, a charge's balance transaction is for the whole hold. Each of these
 * payments is also read again, which takes out a refund that only stood for the uncaptured part.
 */
const UNCAPTURED_PARTS = `
  UPDATE stripe_transaction SET charged = held FROM (${PARTIAL_CAPTURES}) partial
  WHERE payment_id = partial.id AND charged > 0;
  SELECT markethall_queue_stripe_task(kind, intent_id)
  FROM (${PARTIAL_CAPTURES}) partial, unnest(ARRAY['payment', 'refunds']) kind`

/** A prevented dispute was stored as won. */
const WON_DISPUTES = `
  INSERT INTO stripe_task (kind, subject, data)
  SELECT 'event', 'upgrade:' || id, jsonb_build_object('type', 'charge.dispute.updated', 'id', id)
  FROM dispute WHERE status = 'won' ON CONFLICT DO NOTHING`

/** A notice's id ends in its amount. The parts of a failed refund were booked in one transaction with the whole. */
const OWED_BY_NOTICE = `
  UPDATE notice SET owed = (
    SELECT jsonb_object_agg(order_id, amount) FROM (
      SELECT part.order_id, -sum(part.amount) AS amount FROM refund whole
      JOIN "order" sold ON sold.parent_order_id = whole.order_id
      JOIN refund part ON part.order_id = sold.id AND part.created_at = whole.created_at AND part.amount < 0
      WHERE whole.order_id = notice.order_id AND whole.created_at >= notice.created_at
        AND whole.note = 'The refund failed' AND (-whole.amount)::text = split_part(notice.id, ':', 3)
      GROUP BY part.order_id) parts)
  WHERE id LIKE 'owed:%'`

export class StripeCorrections1797811200035 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await addColumns(runner, "notice", { owed: "jsonb" })
    await addColumns(runner, "stripe_refund", { held_mail: "jsonb" })
    await runner.query([UNCAPTURED_PARTS, WON_DISPUTES, OWED_BY_NOTICE].join(";"))
  }

  /** The corrected figures stay. */
  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DELETE FROM stripe_task WHERE kind = 'refunds';
      UPDATE stripe_refund SET status = 'sent' WHERE status = 'pending'`)
    await dropColumns(runner, "stripe_refund", ["held_mail"])
    await dropColumns(runner, "notice", ["owed"])
  }
}
