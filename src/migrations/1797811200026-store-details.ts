import type { MigrationInterface, QueryRunner } from "typeorm"

export class StoreDetails1797811200026 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE store ADD away_until timestamptz, ADD legal_name varchar, ADD legal_address text,
        ADD country_code varchar, ADD tax_id varchar, ADD terms_accepted_at timestamptz;
      ALTER TABLE brand ADD asks_legal_details boolean`)
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE store DROP away_until, DROP legal_name, DROP legal_address, DROP country_code, DROP tax_id, DROP terms_accepted_at;
      ALTER TABLE brand DROP asks_legal_details`)
  }
}
