import type { MigrationInterface, QueryRunner } from "typeorm"

export class ShippingTerms1797811200027 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(
      "ALTER TABLE shipping_option ADD countries text[], ADD further_item_amount integer, ADD free_above integer",
    )
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(
      "ALTER TABLE shipping_option DROP countries, DROP further_item_amount, DROP free_above",
    )
  }
}
