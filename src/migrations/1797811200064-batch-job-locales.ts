import type { MigrationInterface, QueryRunner } from "typeorm"

/** A batch job writes its faults and notices in the locale of the request that started the job. */
export class BatchJobLocales1797811200064 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query("ALTER TABLE batch_job ADD markethall_locale varchar")
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query("ALTER TABLE batch_job DROP markethall_locale")
  }
}
