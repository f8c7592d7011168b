import type { MigrationInterface, QueryRunner } from "typeorm"

export class ProductRejections1797811200055 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE markethall_product_rejection (
        product_id varchar NOT NULL REFERENCES product ON DELETE CASCADE,
        created_at timestamptz NOT NULL DEFAULT clock_timestamp(),
        reason text NOT NULL,
        PRIMARY KEY (product_id, created_at)
      );
      INSERT INTO markethall_product_rejection
        SELECT id, updated_at, rejection_reason FROM product WHERE rejection_reason IS NOT NULL`)
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query("DROP TABLE markethall_product_rejection")
  }
}
