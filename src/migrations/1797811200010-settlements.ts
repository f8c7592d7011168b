import type { MigrationInterface, QueryRunner } from "typeorm"
import { addColumns, dropColumns } from "./support/columns"
import { firstSettlements, type OldOrder } from "./support/first-settlements"

const COLUMNS = {
  order_share: { unsent_refunded: "integer NOT NULL DEFAULT 0" },
  return: { goods_worth: "integer" },
  line_item: { stock_out: "integer" },
  commission_rule: { includes_shipping: "boolean NOT NULL DEFAULT false" },
}

/** The order's terms, which its settlements now hold. */
const MOVED = ["marketplace_discount", "commission", "tax_withheld"]

const claimed = (type: string): string => `
  (SELECT coalesce(sum(item.quantity), 0) FROM claim_item item JOIN claim_order claim ON claim.id = claim_order_id
   WHERE item.item_id = line.id AND claim.type = '${type}' AND claim.canceled_at IS NULL)`

const RETURNED = `
  (SELECT coalesce(sum(received_quantity), 0) FROM return_item JOIN "return" ON "return".id = return_id
   WHERE item_id = line.id AND received_at IS NOT NULL AND "return".claim_order_id IS NULL)`

const OLD_ORDERS = `
  SELECT share.*, sold.id, sold.status = 'canceled' AS is_canceled,
    (SELECT coalesce(sum(amount), 0)::int FROM refund WHERE order_id = sold.id) AS refunded,
    (SELECT json_agg(part ORDER BY part.id) FROM (
      SELECT line.id, line.quantity, unit_price, includes_tax,
        ARRAY(SELECT rate FROM line_item_tax_line WHERE item_id = line.id) AS rates,
        (SELECT round(coalesce(sum(amount), 0)) FROM line_item_adjustment WHERE item_id = line.id) AS discount,
        (SELECT round(coalesce(sum(amount), 0)) FROM line_item_adjustment JOIN discount ON discount.id = discount_id
         WHERE item_id = line.id AND discount.store_id IS NULL) AS funding,
        coalesce((SELECT amount FROM line_commission WHERE item_id = line.id), 0) AS commission,
        least(line.quantity, ${RETURNED} + ${claimed("refund")}) AS units_back,
        least(${RETURNED}, greatest(0, coalesce(returned_quantity, 0) - coalesce(fulfilled_quantity, 0))) AS units_withdrawn,
        ${claimed("replace")} AS units_replaced
      FROM line_item line WHERE line.order_id = sold.id
      UNION ALL
      SELECT method.id, 0, price, includes_tax,
        ARRAY(SELECT rate FROM shipping_method_tax_line WHERE shipping_method_id = method.id), 0,
        CASE WHEN EXISTS (
          SELECT 1 FROM order_discounts JOIN discount ON discount.id = discount_id JOIN discount_rule rule ON rule.id = rule_id
          WHERE order_discounts.order_id = sold.id AND rule.type = 'free_shipping')
        THEN 0 ELSE coalesce(waived_price, 0) END, 0, 0, 0, 0
      FROM shipping_method method WHERE method.order_id = sold.id) part) AS lines
  FROM order_share share JOIN "order" sold ON sold.id = share.order_id
  WHERE sold.id > $1 ORDER BY sold.id LIMIT 1000`

export class Settlements1797811200010 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const [table, columns] of Object.entries(COLUMNS)) await addColumns(runner, table, columns)
    await runner.query(`
      CREATE TABLE settlement (
        id varchar PRIMARY KEY,
        order_id varchar NOT NULL REFERENCES "order" (id),
        quantity integer NOT NULL,
        paid integer NOT NULL,
        funded integer NOT NULL,
        commission integer NOT NULL,
        tax_withheld integer NOT NULL,
        paid_back integer NOT NULL DEFAULT 0 CHECK (paid_back BETWEEN 0 AND paid),
        funded_back integer NOT NULL DEFAULT 0 CHECK (funded_back BETWEEN 0 AND funded),
        commission_back integer NOT NULL DEFAULT 0 CHECK (commission_back BETWEEN 0 AND commission),
        tax_back integer NOT NULL DEFAULT 0 CHECK (tax_back BETWEEN 0 AND tax_withheld),
        units_back integer NOT NULL DEFAULT 0 CHECK (units_back BETWEEN 0 AND quantity),
        units_withdrawn integer NOT NULL DEFAULT 0 CHECK (units_withdrawn BETWEEN 0 AND units_back),
        units_replaced integer NOT NULL DEFAULT 0 CHECK (units_replaced BETWEEN 0 AND quantity - units_back)
      );
      CREATE INDEX "IDX_settlement_order" ON settlement (order_id);
      UPDATE order_share SET unsent_refunded = (
        SELECT coalesce(sum(amount), 0) FROM refund
        WHERE refund.order_id = order_share.order_id AND reason NOT IN ('return', 'claim'))`)

    for (let page: OldOrder[] = []; ;) {
      page = await runner.query(OLD_ORDERS, [page.at(-1)?.id ?? ""])
      if (!page.length) break
      await runner.query(
        "INSERT INTO settlement SELECT * FROM jsonb_populate_recordset(NULL::settlement, $1)",
        [JSON.stringify(page.flatMap(firstSettlements))],
      )
    }
    await runner.query(`ALTER TABLE order_share ${MOVED.map((name) => `DROP ${name}`)}`)

    // A super-admin's draft order of the marketplace's own goods took no stock.
    await runner.query(`
      ALTER TABLE line_item ALTER stock_out SET DEFAULT 0;
      UPDATE line_item SET stock_out = 0 WHERE order_id IN (
        SELECT sold.id FROM "order" sold JOIN payment ON payment.order_id = sold.id
        WHERE draft_order_id IS NOT NULL AND provider_id = 'system'
          AND NOT EXISTS (SELECT 1 FROM "order" part WHERE part.parent_order_id = sold.id))
        OR order_id IS NULL AND cart_id IN (SELECT id FROM cart WHERE completed_at IS NULL)`)
  }

  async down(runner: QueryRunner): Promise<void> {
    const [settled] = await runner.query("SELECT 1 FROM settlement LIMIT 1")
    if (settled) throw new Error("store orders have settlements, which must not be lost")
    await runner.query(
      "DROP TABLE settlement; ALTER TABLE order_share ADD marketplace_discount integer NOT NULL",
    )
    await addColumns(runner, "order_share", {
      commission: "integer NOT NULL DEFAULT 0",
      tax_withheld: "integer NOT NULL DEFAULT 0",
    })
    for (const [table, columns] of Object.entries(COLUMNS)) {
      await dropColumns(runner, table, Object.keys(columns))
    }
  }
}
