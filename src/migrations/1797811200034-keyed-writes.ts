import type { MigrationInterface, QueryRunner } from "typeorm"

/** The writes that came with a client's `Idempotency-Key`, and their answers. */
export class KeyedWrites1797811200034 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE markethall_keyed_write (
        id text PRIMARY KEY,
        fingerprint text,
        answer bytea,
        expires_at timestamptz NOT NULL
      );
      CREATE INDEX "IDX_markethall_keyed_write_expires_at" ON markethall_keyed_write (expires_at)`)
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query("DROP TABLE markethall_keyed_write")
  }
}
