import type { MigrationInterface, QueryRunner } from "typeorm"
import { addColumns, dropColumns } from "./support/columns"

const COLUMNS = {
  payout_account: {
    waits_until: "timestamptz(3)",
    changed_by: "character varying",
    earlier_bank_account: "jsonb",
  },
  product: { version: "integer NOT NULL DEFAULT 1" },
}

export class ReviewedChanges1797811200016 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const [table, columns] of Object.entries(COLUMNS)) await addColumns(runner, table, columns)
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const [table, columns] of Object.entries(COLUMNS)) {
      await dropColumns(runner, table, Object.keys(columns))
    }
  }
}
