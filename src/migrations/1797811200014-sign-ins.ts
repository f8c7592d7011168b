import type { MigrationInterface, QueryRunner } from "typeorm"
import { addColumns, dropColumns } from "./support/columns"

const SIGN_OUT = {
  signed_out_at: "timestamptz(3)",
  spared_sign_ins: "text[] NOT NULL DEFAULT '{}'",
}

const COLUMNS = {
  user: SIGN_OUT,
  customer: SIGN_OUT,
  invite: { sent_by: "character varying", known_to: "text[] NOT NULL DEFAULT '{}'" },
}

export class SignIns1797811200014 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const [table, columns] of Object.entries(COLUMNS)) await addColumns(runner, table, columns)
    await runner.query(`
      CREATE TABLE session (sid varchar PRIMARY KEY, sess json NOT NULL, expire timestamptz NOT NULL);
      CREATE INDEX "IDX_session_expire" ON session (expire);

      UPDATE invite SET sent_by = (
        SELECT user_id FROM audit_entry
        WHERE resource_type = 'invite' AND resource_id = invite.id AND action LIKE 'POST %' AND status = 200
        ORDER BY created_at DESC LIMIT 1),
      known_to = ARRAY(
        SELECT id FROM "user" WHERE store_id IS NULL OR store_id = invite.store_id AND role = 'admin')`)
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query("DROP TABLE session")
    for (const [table, columns] of Object.entries(COLUMNS)) {
      await dropColumns(runner, table, Object.keys(columns))
    }
  }
}
