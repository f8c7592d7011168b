import type { MigrationInterface, QueryRunner } from "typeorm"
import { addColumns, dropColumns } from "./support/columns"

const COLUMNS = {
  line_item: { is_quoted: "boolean NOT NULL DEFAULT false" },
  shipping_method: { is_quoted: "boolean NOT NULL DEFAULT false" },
  line_item_adjustment: { included_tax: "integer" },
  discount: { max_amount: "integer CHECK (max_amount >= 0)" },
}

export class Quotes1797811200009 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const [table, columns] of Object.entries(COLUMNS)) await addColumns(runner, table, columns)
    // Nothing says which prices of an open draft order were typed in, so all of them count as agreed.
    await runner.query(`
      UPDATE line_item SET should_merge = false
      WHERE cart_id IN (SELECT id FROM cart WHERE type = 'draft_order' AND completed_at IS NULL)`)
    // A dynamic code's uses now count for its parent too.
    await runner.query(`
      UPDATE discount parent SET usage_count = usage_count + children.uses
      FROM (SELECT parent_discount_id AS id, sum(usage_count) AS uses FROM discount GROUP BY 1) children
      WHERE children.id = parent.id`)
  }

  async down(runner: QueryRunner): Promise<void> {
    const [line] = await runner.query(
      "SELECT 1 FROM line_item WHERE is_quoted AND includes_tax AND order_id IS NOT NULL LIMIT 1",
    )
    if (line) throw new Error("orders with included tax exist, whose figures would change")
    for (const [table, columns] of Object.entries(COLUMNS)) {
      await dropColumns(runner, table, Object.keys(columns))
    }
  }
}
