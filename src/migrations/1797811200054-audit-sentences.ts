import type { MigrationInterface, QueryRunner } from "typeorm"

export class AuditSentences1797811200054 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE audit_entry ADD sentence_key varchar, ADD sentence_values jsonb, ADD losses jsonb;
      CREATE INDEX "IDX_audit_entry_user" ON audit_entry (user_id, created_at)`)
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP INDEX "IDX_audit_entry_user";
      ALTER TABLE audit_entry DROP sentence_key, DROP sentence_values, DROP losses`)
  }
}
