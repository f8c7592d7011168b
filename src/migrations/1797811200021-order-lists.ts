import type { MigrationInterface, QueryRunner } from "typeorm"

/** A store's latest orders are found without sorting all of them. */
export class OrderLists1797811200021 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(
      `CREATE INDEX "IDX_order_store_latest" ON "order" (store_id, created_at DESC, id)`,
    )
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`DROP INDEX "IDX_order_store_latest"`)
  }
}
