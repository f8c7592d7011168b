import type { MigrationInterface, QueryRunner } from "typeorm"

export class ApprovedLooks1797811200032 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(
      "CREATE TABLE approved_look (product_id varchar PRIMARY KEY REFERENCES product ON DELETE CASCADE, look jsonb NOT NULL)",
    )
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query("DROP TABLE approved_look")
  }
}
