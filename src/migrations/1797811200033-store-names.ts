import type { MigrationInterface, QueryRunner } from "typeorm"

/** A page of stores is found without sorting all of them. */
export class StoreNames1797811200033 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(
      `CREATE INDEX "IDX_store_by_name" ON store (name, id) WHERE status = 'active' AND NOT is_default`,
    )
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`DROP INDEX "IDX_store_by_name"`)
  }
}
