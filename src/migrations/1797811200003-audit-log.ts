import type { MigrationInterface, QueryRunner } from "typeorm"

export class AuditLog1797811200003 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE audit_entry (
        id character varying PRIMARY KEY,
        created_at timestamptz NOT NULL DEFAULT now(),
        store_id character varying REFERENCES store (id) ON DELETE RESTRICT,
        user_id character varying,
        user_email character varying,
        action character varying NOT NULL,
        resource_type character varying NOT NULL,
        resource_id character varying,
        fields jsonb NOT NULL,
        status integer
      );
      CREATE INDEX "IDX_audit_entry_store" ON audit_entry (store_id, created_at);
      CREATE INDEX "IDX_audit_entry_created" ON audit_entry (created_at);
      CREATE INDEX "IDX_audit_entry_resource" ON audit_entry (resource_id)`)
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query("DROP TABLE audit_entry")
  }
}
