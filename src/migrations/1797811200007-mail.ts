import type { MigrationInterface, QueryRunner } from "typeorm"

export class Mail1797811200007 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE outgoing_mail (
        id bigserial PRIMARY KEY,
        created_at timestamptz NOT NULL DEFAULT now(),
        event varchar NOT NULL,
        data jsonb NOT NULL,
        message jsonb,
        attempts integer NOT NULL DEFAULT 0,
        due_at timestamptz DEFAULT now(),
        problem text
      );
      CREATE INDEX "IDX_outgoing_mail_due" ON outgoing_mail (due_at)`)
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query("DROP TABLE outgoing_mail")
  }
}
