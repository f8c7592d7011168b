import type { MigrationInterface, QueryRunner } from "typeorm"
import { addColumns, dropColumns } from "./support/columns"

const AMOUNT = "integer NOT NULL DEFAULT 0"

const COLUMNS = {
  settlement: {
    total: AMOUNT,
    tax: AMOUNT,
    tax_rate: "numeric NOT NULL DEFAULT 0",
    invoiced: AMOUNT,
    invoiced_tax: AMOUNT,
    credited: AMOUNT,
    credited_tax: AMOUNT,
  },
  order_share: { is_restated: "boolean NOT NULL DEFAULT false" },
  ledger_entry: { gift_card_amount: "bigint NOT NULL DEFAULT 0" },
}

// An earlier order's amounts come from the services and a project's strategies, which a migration
// cannot load. So its purchase is listed here, and the server stores them.
const TABLES = `
  CREATE TABLE markethall_order_amounts (
    order_id varchar PRIMARY KEY REFERENCES "order" (id) ON DELETE CASCADE,
    totals jsonb NOT NULL,
    lines jsonb NOT NULL);
  CREATE TABLE markethall_earlier_purchase (
    order_id varchar PRIMARY KEY REFERENCES "order" (id) ON DELETE CASCADE,
    problem text);
  INSERT INTO markethall_earlier_purchase
    SELECT id FROM "order" WHERE parent_order_id IS NULL AND NOT is_sample`

/** A card is paid back last, so what has gone back on cards is looked for in the latest reversals first. */
const GIFT_CARD_AMOUNTS = `
  ALTER TABLE ledger_entry DISABLE TRIGGER append_only;
  WITH funding AS (
    SELECT entry.id, sign(amount) * greatest(0, least(abs(amount),
      CASE WHEN amount > 0 THEN gift_card_total ELSE gift_card_refunded END + abs(amount)
        - sum(abs(amount)) OVER (PARTITION BY order_id, type ORDER BY position DESC))) AS part
    FROM ledger_entry entry JOIN order_share USING (order_id)
    WHERE gift_card_total > 0 AND (type = 'marketplace_funding' AND amount > 0
      OR type = 'marketplace_funding_reversal' AND amount < 0))
  UPDATE ledger_entry SET gift_card_amount = part FROM funding WHERE funding.id = ledger_entry.id;
  ALTER TABLE ledger_entry ENABLE TRIGGER append_only`

/** Canceling an order of the marketplace's own goods used to keep these. The operator may have repaid them by hand. */
const KEPT_AT_CANCELLATION = `
  INSERT INTO notice (id, order_id, message)
  SELECT 'kept:' || id, id, format(
    'Order #%s was canceled, and its shopper may not have got back what they paid. %s', display_id, concat_ws(' ',
      CASE WHEN has_money THEN 'Its payment has no refund: refund it.' END,
      CASE WHEN has_card THEN 'Its gift card was not restored: check the card''s balance.' END))
  FROM "order" sold, LATERAL (SELECT
    EXISTS (SELECT 1 FROM payment WHERE order_id = sold.id AND swap_id IS NULL
      AND captured_at IS NOT NULL AND amount > amount_refunded) AS has_money,
    EXISTS (SELECT 1 FROM gift_card_transaction WHERE order_id = sold.id AND amount > 0) AS has_card) kept
  WHERE status = 'canceled' AND parent_order_id IS NULL AND (has_money OR has_card)
    AND NOT EXISTS (SELECT 1 FROM "order" part WHERE part.parent_order_id = sold.id)
  ON CONFLICT DO NOTHING`

/** So did a return that was received at once, or whose goods a gift card had paid for. */
const KEPT_AT_RETURN = `
  INSERT INTO notice (id, order_id, message)
  SELECT 'kept-return:' || id, id, format(
    'Order #%s has a return that was received, and its shopper may not have been paid for it. Compare its refunds, and any gift card''s balance.', display_id)
  FROM "order" sold, LATERAL (
    SELECT sum(refund_amount) AS due FROM "return"
    WHERE order_id = sold.id AND received_at IS NOT NULL AND swap_id IS NULL AND claim_order_id IS NULL) returned,
    LATERAL (SELECT coalesce(sum(amount), 0) AS amount FROM refund WHERE order_id = sold.id) refunded
  WHERE status <> 'canceled' AND parent_order_id IS NULL AND NOT is_sample AND due IS NOT NULL
    AND (due > refunded.amount OR EXISTS (SELECT 1 FROM gift_card_transaction WHERE order_id = sold.id AND amount > 0)
      AND refunded.amount >= (SELECT coalesce(sum(amount), 0) FROM payment WHERE order_id = sold.id))
    AND NOT EXISTS (SELECT 1 FROM "order" part WHERE part.parent_order_id = sold.id)
  ON CONFLICT DO NOTHING`

export class OrderAmounts1797811200037 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const [table, columns] of Object.entries(COLUMNS)) await addColumns(runner, table, columns)
    await runner.query([TABLES, GIFT_CARD_AMOUNTS, KEPT_AT_CANCELLATION, KEPT_AT_RETURN].join(";"))
  }

  async down(runner: QueryRunner): Promise<void> {
    const [settled] = await runner.query(
      `SELECT 1 FROM order_share JOIN "order" sold ON sold.id = order_id WHERE parent_order_id IS NULL LIMIT 1`,
    )
    if (settled)
      throw new Error("orders that are not split have settlements, which must not be lost")
    await runner.query("DROP TABLE markethall_order_amounts, markethall_earlier_purchase")
    for (const [table, columns] of Object.entries(COLUMNS)) {
      await dropColumns(runner, table, Object.keys(columns))
    }
  }
}
