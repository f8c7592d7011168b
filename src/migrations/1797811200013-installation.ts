import type { MigrationInterface, QueryRunner } from "typeorm"

export class Installation1797811200013 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE installation (
        is_only_row boolean PRIMARY KEY DEFAULT true CHECK (is_only_row),
        made_in_production boolean NOT NULL DEFAULT false);
      INSERT INTO installation DEFAULT VALUES`)
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query("DROP TABLE installation")
  }
}
