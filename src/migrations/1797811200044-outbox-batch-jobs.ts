import type { MigrationInterface, QueryRunner } from "typeorm"

export class OutboxBatchJobs1797811200044 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      INSERT INTO markethall_outbox (type, key, payload, due_at)
      SELECT 'batch_job.run', coalesce(store_id, 'marketplace'), jsonb_build_object('store_id', store_id), min(created_at)
      FROM batch_job
      WHERE completed_at IS NULL AND failed_at IS NULL AND canceled_at IS NULL AND deleted_at IS NULL
        AND (pre_processed_at IS NULL OR confirmed_at IS NOT NULL)
      GROUP BY store_id`)
  }

  /** The earlier runner finds its work in `batch_job`. */
  async down(runner: QueryRunner): Promise<void> {
    await runner.query("DELETE FROM markethall_outbox WHERE type = 'batch_job.run'")
  }
}
