import type { MigrationInterface, QueryRunner } from "typeorm"

export class SalePercentage1797811200050 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query("ALTER TABLE price_list ADD COLUMN markethall_percentage numeric(4, 2)")
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query("ALTER TABLE price_list DROP COLUMN markethall_percentage")
  }
}
