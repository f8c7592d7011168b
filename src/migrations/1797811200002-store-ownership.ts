import type { MigrationInterface, QueryRunner } from "typeorm"
import { addColumns, addStoreId, dropColumns, dropStoreId } from "./support/columns"

const OWNED = [
  "batch_job",
  "discount",
  "invite",
  "note",
  "price_list",
  "product_variant",
  "shipping_option",
  "shipping_profile",
]

/** Tables whose rows take the store of a parent row: the parent's table, and the key to it. */
const INHERITING = {
  product_variant: ["product", "product_id"],
  shipping_option: ["shipping_profile", "profile_id"],
  discount: ["discount", "parent_discount_id"],
}

/** Medusa inserts these rows before the link that says whose they are. */
const STAMPED = [
  "address",
  "claim_tag",
  "discount_rule",
  "idempotency_key",
  "image",
  "line_item",
  "money_amount",
  "staged_job",
]

/** Medusa's unique indexes that become unique per store: name, table and column. */
const UNIQUE_PER_STORE = [
  ["IDX_2ca8cfbdafb998ecfd6d340389", "product_variant", "sku"],
  ["IDX_045d4a149c09f4704e0bc08dd4", "product_variant", "barcode"],
  ["IDX_b5b6225539ee8501082fbc0714", "product_variant", "ean"],
  ["IDX_aa16f61348be02dd07ce3fc54e", "product_variant", "upc"],
  ["IDX_6b0ce4b4bcfd24491510bf19d1", "invite", "user_email"],
]

/** Keys that the row-level policies and product lists follow, and that Medusa has not indexed. */
const UNINDEXED = [
  ["product_option", "product_id"],
  ["product", "collection_id"],
  ["product", "type_id"],
  ["money_amount", "price_list_id"],
  ["tracking_link", "fulfillment_id"],
  ["discount", "rule_id"],
]

export class StoreOwnership1797811200002 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const table of OWNED) await addStoreId(runner, table)
    await addColumns(runner, "invite", { creates_store: "boolean NOT NULL DEFAULT false" })

    // An open invite must not make a super-admin of someone who was asked in as a vendor.
    await runner.query(`
      UPDATE invite SET creates_store = true
        WHERE store_id IS NULL AND EXISTS (SELECT 1 FROM "user" WHERE store_id IS NOT NULL);
      UPDATE product_variant SET store_id = product.store_id
        FROM product WHERE product.id = product_id AND product.store_id IS NOT NULL;
      UPDATE batch_job SET store_id = "user".store_id FROM "user" WHERE "user".id = created_by`)

    await this.inheritStores(runner)
    await this.giveStoresShipping(runner)

    for (const table of STAMPED) {
      await addColumns(runner, table, { writer_store_id: "character varying" })
      await runner.query(`ALTER TABLE "${table}" ALTER writer_store_id
        SET DEFAULT nullif(current_setting('markethall.store_id', true), '')`)
    }
    for (const [name, table, column] of UNIQUE_PER_STORE) {
      await runner.query(`
        DROP INDEX IF EXISTS "${name}";
        CREATE UNIQUE INDEX "UQ_${table}_${column}" ON ${table} (${column}, coalesce(store_id, ''))
          WHERE deleted_at IS NULL`)
    }
    for (const [table, column] of UNINDEXED) {
      await runner.query(`CREATE INDEX "IDX_markethall_${table}_${column}" ON ${table} (${column})`)
    }
  }

  private async inheritStores(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE FUNCTION markethall_inherit_store() RETURNS trigger LANGUAGE plpgsql AS $$
      DECLARE parent_id text := to_jsonb(NEW) ->> TG_ARGV[1];
      BEGIN
        IF parent_id IS NOT NULL THEN
          EXECUTE format('SELECT store_id FROM %I.%I WHERE id = $1', TG_TABLE_SCHEMA, TG_ARGV[0])
            INTO NEW.store_id USING parent_id;
        END IF;
        RETURN NEW;
      END $$`)
    for (const [table, [parent, key]] of Object.entries(INHERITING)) {
      await runner.query(`
        CREATE TRIGGER inherit_store BEFORE INSERT OR UPDATE OF ${key}, store_id ON ${table}
        FOR EACH ROW EXECUTE FUNCTION markethall_inherit_store('${parent}', '${key}')`)
    }
  }

  /**
   * Stores from before shared the marketplace's shipping profile. Each gets its own, with its
   * products and a copy of the marketplace's options, so that it can go on selling.
   */
  private async giveStoresShipping(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TEMPORARY TABLE new_profile AS
        SELECT id AS store_id, 'sp_' || md5(id || now()) AS id FROM store WHERE NOT is_default;
      CREATE TEMPORARY TABLE new_option AS
        SELECT 'so_' || md5(o.id || n.id) AS id, o.id AS source_id, n.id AS profile_id
        FROM new_profile n, shipping_option o JOIN shipping_profile p ON p.id = o.profile_id
        WHERE p.type = 'default' AND p.store_id IS NULL AND o.deleted_at IS NULL;

      INSERT INTO shipping_profile (id, name, type, store_id)
        SELECT id, 'Default Shipping Profile', 'default', store_id FROM new_profile;
      INSERT INTO shipping_option
        SELECT (jsonb_populate_record(o, jsonb_build_object('id', n.id, 'profile_id', n.profile_id))).*
        FROM new_option n JOIN shipping_option o ON o.id = n.source_id;
      INSERT INTO shipping_option_requirement (id, shipping_option_id, type, amount)
        SELECT 'sor_' || md5(r.id || n.id), n.id, r.type, r.amount
        FROM new_option n JOIN shipping_option_requirement r ON r.shipping_option_id = n.source_id
        WHERE r.deleted_at IS NULL;
      INSERT INTO shipping_tax_rate (shipping_option_id, rate_id)
        SELECT n.id, r.rate_id
        FROM new_option n JOIN shipping_tax_rate r ON r.shipping_option_id = n.source_id;
      UPDATE product_shipping_profile SET profile_id = n.id
        FROM product JOIN new_profile n USING (store_id) WHERE product.id = product_id;
      DROP TABLE new_profile, new_option`)
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const [table, column] of UNINDEXED) {
      await runner.query(`DROP INDEX "IDX_markethall_${table}_${column}"`)
    }
    // In plain Medusa, whoever accepts an invite sees everything, and one profile is the default.
    await runner.query(`
      DELETE FROM invite WHERE store_id IS NOT NULL OR creates_store;
      UPDATE shipping_profile SET type = 'custom' WHERE store_id IS NOT NULL;
      DROP FUNCTION markethall_inherit_store CASCADE`)
    for (const [name, table, column] of UNIQUE_PER_STORE) {
      await runner.query(`
        DROP INDEX "UQ_${table}_${column}";
        CREATE UNIQUE INDEX "${name}" ON ${table} (${column}) WHERE deleted_at IS NULL`)
    }
    for (const table of STAMPED) await dropColumns(runner, table, ["writer_store_id"])
    await dropColumns(runner, "invite", ["creates_store"])
    for (const table of OWNED) await dropStoreId(runner, table)
  }
}
