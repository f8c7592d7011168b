import type { MigrationInterface, QueryRunner } from "typeorm"

export class StorePolicies1797811200022 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query("ALTER TABLE store ADD return_policy text, ADD processing_days integer")
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query("ALTER TABLE store DROP return_policy, DROP processing_days")
  }
}
