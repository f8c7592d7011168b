import type { MigrationInterface, QueryRunner } from "typeorm"
import { addColumns, dropColumns } from "./support/columns"

export class StoreOrders1797811200004 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await addColumns(runner, "order", { parent_order_id: `varchar REFERENCES "order" (id)` })
    await addColumns(runner, "line_item", { parent_item_id: "varchar REFERENCES line_item (id)" })
    await addColumns(runner, "shipping_method", { waived_price: "integer" })
    await runner.query(`
      CREATE UNIQUE INDEX "UQ_order_part" ON "order" (parent_order_id, store_id);
      CREATE UNIQUE INDEX "UQ_line_item_parent" ON line_item (parent_item_id);
      CREATE TABLE order_share (
        order_id character varying PRIMARY KEY REFERENCES "order" (id),
        paid integer NOT NULL CHECK (paid >= 0),
        gift_card_total integer NOT NULL,
        gift_card_tax_total integer NOT NULL,
        marketplace_discount integer NOT NULL
      )`)
  }

  async down(runner: QueryRunner): Promise<void> {
    const [share] = await runner.query("SELECT 1 FROM order_share LIMIT 1")
    if (share) throw new Error("store orders exist, and would look like purchases without it")
    await runner.query(`
      DROP TABLE order_share;
      DROP INDEX "UQ_order_part", "UQ_line_item_parent"`)
    await dropColumns(runner, "shipping_method", ["waived_price"])
    await dropColumns(runner, "line_item", ["parent_item_id"])
    await dropColumns(runner, "order", ["parent_order_id"])
  }
}
