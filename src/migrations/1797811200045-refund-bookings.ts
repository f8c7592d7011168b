import type { MigrationInterface, QueryRunner } from "typeorm"
import { addColumns, dropColumns } from "./support/columns"

/** Earlier releases tied the rows of one refund together only by the time of their transaction. */
const LINK_BY_TIME = `
  WITH booking AS (
    SELECT array_agg(refund.id) AS refund_ids, coalesce(min(claim_order.id), min(dispute.id), min(refund.id)) AS id
    FROM refund JOIN "order" ON "order".id = refund.order_id
    LEFT JOIN claim_order ON claim_order.order_id = refund.order_id AND claim_order.type = 'refund'
      AND claim_order.created_at = refund.created_at
    LEFT JOIN dispute ON dispute.order_id = refund.order_id AND dispute.status = 'lost'
      AND dispute.lost_at = refund.created_at
    GROUP BY coalesce("order".parent_order_id, "order".id), refund.created_at)
  UPDATE refund SET markethall_booking_id = member.booking_id
  FROM (SELECT id AS booking_id, unnest(refund_ids) AS refund_id FROM booking) member
  WHERE refund.id = member.refund_id;

  UPDATE stripe_refund SET booking_id = markethall_booking_id
  FROM payment JOIN refund USING (order_id)
  WHERE payment.data ->> 'id' = intent_id AND refund.created_at = stripe_refund.created_at AND booked > 0`

export class RefundBookings1797811200045 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await addColumns(runner, "refund", { markethall_booking_id: "varchar" })
    await addColumns(runner, "stripe_refund", { booking_id: "varchar" })
    await runner.query(LINK_BY_TIME)
    await runner.query('CREATE INDEX "IDX_stripe_refund_booking" ON stripe_refund (booking_id)')
  }

  async down(runner: QueryRunner): Promise<void> {
    await dropColumns(runner, "stripe_refund", ["booking_id"])
    await dropColumns(runner, "refund", ["markethall_booking_id"])
  }
}
