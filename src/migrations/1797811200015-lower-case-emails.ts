import type { MigrationInterface, QueryRunner } from "typeorm"

/** Which other rows an address must differ from. */
const RIVALS = {
  customer: "other.has_account = own.has_account",
  user: "other.deleted_at IS NULL AND own.deleted_at IS NULL",
}

/** Of accounts that differ only in case, the one in lower case, or else the oldest, has the address. */
export class LowerCaseEmails1797811200015 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const [table, rivals] of Object.entries(RIVALS)) {
      await runner.query(`
        UPDATE "${table}" own SET email = lower(email) WHERE email <> lower(email) AND NOT EXISTS (
          SELECT 1 FROM "${table}" other WHERE lower(other.email) = lower(own.email) AND ${rivals}
            AND (other.email = lower(other.email) OR (other.created_at, other.id) < (own.created_at, own.id)))`)
    }
    for (const table of ["cart", "order"]) {
      await runner.query(`UPDATE "${table}" SET email = lower(email) WHERE email <> lower(email)`)
    }
  }

  /** The earlier schema takes addresses in lower case as well. */
  async down(): Promise<void> {}
}
