import type { MigrationInterface, QueryRunner } from "typeorm"

/**
 * PostgreSQL compresses a row of more than 2 KB, and a search then decompresses a match's document
 * once for each comparison. An entry in several languages is often that large.
 */
export class UncompressedSearchEntries1797811200066 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query("ALTER TABLE product_search SET (toast_tuple_target = 8160)")
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query("ALTER TABLE product_search RESET (toast_tuple_target)")
  }
}
