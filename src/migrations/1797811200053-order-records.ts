import type { MigrationInterface, QueryRunner } from "typeorm"
import { addColumns, dropColumns } from "./support/columns"

/** Each column copies a name when its row becomes part of an order. */
const COPIES = [
  {
    table: "line_item",
    column: "variant_sku",
    source: "SELECT sku FROM product_variant WHERE id = NEW.variant_id",
    links: ["order_id", "claim_order_id", "swap_id"],
  },
  {
    table: "shipping_method",
    column: "option_name",
    source: "SELECT name FROM shipping_option WHERE id = NEW.shipping_option_id",
    links: ["order_id", "claim_order_id", "swap_id", "return_id"],
  },
  {
    table: "order_discounts",
    column: "markethall_code",
    source: "SELECT code FROM discount WHERE id = NEW.discount_id",
    links: ["order_id"],
  },
]

/** Orders keep the names that they were sold with, their address changes, and whether a return was restocked. */
export class OrderRecords1797811200053 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const { table, column, source, links } of COPIES) {
      const isSold = `coalesce(${links.map((link) => `NEW.${link}`)}) IS NOT NULL`
      await addColumns(runner, table, { [column]: "character varying" })
      await runner.query(`
        UPDATE ${table} AS NEW SET ${column} = (${source}) WHERE ${column} IS NULL AND ${isSold};
        CREATE FUNCTION markethall_copy_to_${table}() RETURNS trigger LANGUAGE plpgsql AS $$
          BEGIN
            NEW.${column} := (${source});
            RETURN NEW;
          END $$;
        CREATE TRIGGER markethall_copy_name BEFORE INSERT OR UPDATE OF ${links} ON ${table} FOR EACH ROW
          WHEN (NEW.${column} IS NULL AND ${isSold}) EXECUTE FUNCTION markethall_copy_to_${table}()`)
    }
    await addColumns(runner, "return", { is_restock_skipped: "boolean NOT NULL DEFAULT false" })
    await runner.query(`
      CREATE TABLE markethall_address_change (
        id character varying PRIMARY KEY,
        order_id character varying NOT NULL REFERENCES "order" (id) ON DELETE CASCADE,
        field character varying NOT NULL,
        old_address jsonb,
        new_address jsonb NOT NULL,
        created_at timestamptz NOT NULL DEFAULT now());
      CREATE INDEX ON markethall_address_change (order_id)`)
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query("DROP TABLE markethall_address_change")
    await dropColumns(runner, "return", ["is_restock_skipped"])
    for (const { table, column } of COPIES) {
      await runner.query(`DROP FUNCTION markethall_copy_to_${table} CASCADE`)
      await dropColumns(runner, table, [column])
    }
  }
}
