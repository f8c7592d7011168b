import type { MigrationInterface, QueryRunner } from "typeorm"
import { addColumns, dropColumns } from "./support/columns"

export class WeightBands1797811200052 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await addColumns(runner, "shipping_option", { weight_bands: "jsonb" })
  }

  async down(runner: QueryRunner): Promise<void> {
    await dropColumns(runner, "shipping_option", ["weight_bands"])
  }
}
