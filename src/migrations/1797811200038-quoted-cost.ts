import type { MigrationInterface, QueryRunner } from "typeorm"
import { addColumns, dropColumns } from "./support/columns"

/** What a cart with gift cards came to before them, when it was last quoted. */
export class QuotedCost1797811200038 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await addColumns(runner, "cart", { quoted_cost: "integer" })
  }

  async down(runner: QueryRunner): Promise<void> {
    await dropColumns(runner, "cart", ["quoted_cost"])
  }
}
