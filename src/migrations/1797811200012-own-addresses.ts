import type { MigrationInterface, QueryRunner } from "typeorm"

const BOTH = ["shipping_address_id", "billing_address_id"]

const HOLDERS: Record<string, string[]> = {
  cart: BOTH,
  order: BOTH,
  swap: ["shipping_address_id"],
  claim_order: ["shipping_address_id"],
}

const IS_A_CUSTOMERS = `
  address.customer_id IS NOT NULL OR EXISTS (SELECT 1 FROM customer WHERE billing_address_id = address.id)`

/** An open cart can still be edited, so it shares with nobody. */
const IS_SHARED_BY_OPEN_CART = `
  holder.completed_at IS NULL AND (${Object.entries(HOLDERS)
    .flatMap(([table, columns]) => columns.map((column) => [table, column]))
    .map(
      ([table, column]) =>
        `EXISTS (SELECT 1 FROM "${table}" other WHERE other.${column} = address.id AND other.id <> holder.id)`,
    )
    .join(" OR ")})`

/** Carts and orders get copies of the rows that they shared. Address books keep their ids. */
export class OwnAddresses1797811200012 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const [table, columns] of Object.entries(HOLDERS)) {
      for (const column of columns) {
        await runner.query(`
          WITH shared AS (
            SELECT holder.id AS holder_id, address AS original,
              'addr_' || upper(md5('${table}.${column}' || holder.id || address.id)) AS copy_id
            FROM "${table}" holder JOIN address ON address.id = holder.${column}
            WHERE ${IS_A_CUSTOMERS} ${table === "cart" ? `OR ${IS_SHARED_BY_OPEN_CART}` : ""}),
          copied AS (
            INSERT INTO address SELECT copy.* FROM shared, jsonb_populate_record(original,
              jsonb_build_object('id', copy_id, 'customer_id', null, 'deleted_at', null)) copy)
          UPDATE "${table}" SET ${column} = copy_id FROM shared WHERE id = holder_id`)
      }
    }
  }

  /** The copies serve the earlier schema as well. */
  async down(): Promise<void> {}
}
