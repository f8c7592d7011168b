import type { MigrationInterface, QueryRunner } from "typeorm"
import { addColumns, addStoreId, dropColumns, dropStoreId, isOurs } from "./support/columns"

const COLUMNS = {
  created_at: "timestamptz NOT NULL DEFAULT now()",
  updated_at: "timestamptz NOT NULL DEFAULT now()",
  current_step: "character varying",
  is_complete: "boolean NOT NULL DEFAULT false",
  product_id: "character varying",
  order_id: "character varying",
}

/** Medusa's starter has this table with one row. That row becomes the super-admins'. */
export class OnboardingState1797811200001 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query("CREATE TABLE IF NOT EXISTS onboarding_state ()")
    await addColumns(runner, "onboarding_state", {
      id: "character varying PRIMARY KEY",
      ...COLUMNS,
    })
    await addStoreId(runner, "onboarding_state")
    await runner.query(`CREATE UNIQUE INDEX "UQ_onboarding_store" ON onboarding_state (store_id)`)
  }

  async down(runner: QueryRunner): Promise<void> {
    if (await isOurs(runner, "onboarding_state", "id")) {
      await runner.query("DROP TABLE onboarding_state")
      return
    }
    await runner.query(`DROP INDEX "UQ_onboarding_store"`)
    if (await isOurs(runner, "onboarding_state", "store_id")) {
      await runner.query("DELETE FROM onboarding_state WHERE store_id IS NOT NULL")
    }
    await dropStoreId(runner, "onboarding_state")
    await dropColumns(runner, "onboarding_state", Object.keys(COLUMNS))
  }
}
