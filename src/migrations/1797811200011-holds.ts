import type { MigrationInterface, QueryRunner } from "typeorm"
import { addColumns, dropColumns } from "./support/columns"

const COLUMNS = {
  order_share: {
    excess: "integer NOT NULL DEFAULT 0",
    is_held: "boolean NOT NULL DEFAULT false",
    released_at: "timestamptz",
  },
  payout: { is_held: "boolean NOT NULL DEFAULT false" },
}

export class Holds1797811200011 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const [table, columns] of Object.entries(COLUMNS)) await addColumns(runner, table, columns)
    // What has been captured counts toward its store's 30 days, and is not held after the fact.
    await runner.query(`
      UPDATE order_share share SET excess = greatest(0, (
        SELECT sum(funded - funded_back - commission + commission_back - tax_withheld + tax_back)
        FROM settlement WHERE order_id = share.order_id))
      WHERE EXISTS (SELECT 1 FROM ledger_entry WHERE order_id = share.order_id);
      CREATE INDEX "IDX_order_share_excess" ON order_share (order_id) WHERE excess > 0;

      UPDATE payout SET is_held = true
      WHERE status = 'pending' AND store_id IN (SELECT id FROM store WHERE status = 'suspended');
      UPDATE payout SET destination = account.bank_account FROM payout_account account
      WHERE status = 'pending' AND provider = 'manual' AND destination = '{}'
        AND account.store_id = payout.store_id AND account.bank_account IS NOT NULL;
      UPDATE payout SET problem = 'The store has given no bank account'
      WHERE status = 'pending' AND provider = 'manual' AND destination = '{}'`)
  }

  async down(runner: QueryRunner): Promise<void> {
    const [held] = await runner.query("SELECT 1 FROM order_share WHERE is_held LIMIT 1")
    if (held) throw new Error("earnings are held for review, and would become available")
    for (const [table, columns] of Object.entries(COLUMNS)) {
      await dropColumns(runner, table, Object.keys(columns))
    }
  }
}
