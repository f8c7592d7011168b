import type { MigrationInterface, QueryRunner } from "typeorm"

export class PayoutEntries1797811200029 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TABLE payout_entry (
        payout_id varchar REFERENCES payout, entry_id varchar, PRIMARY KEY (payout_id, entry_id));
      CREATE INDEX ON payout_entry (entry_id);
      CREATE TABLE low_stock_notice (store_id varchar PRIMARY KEY REFERENCES store, day date NOT NULL)`)
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query("DROP TABLE payout_entry, low_stock_notice")
  }
}
