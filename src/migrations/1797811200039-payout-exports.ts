import type { MigrationInterface, QueryRunner } from "typeorm"
import { addColumns, dropColumns } from "./support/columns"

export class PayoutExports1797811200039 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await addColumns(runner, "payout", { exported_at: "timestamptz" })
  }

  async down(runner: QueryRunner): Promise<void> {
    await dropColumns(runner, "payout", ["exported_at"])
  }
}
