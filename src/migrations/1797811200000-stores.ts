import type { MigrationInterface, QueryRunner } from "typeorm"
import { addColumns, addStoreId, dropColumns, dropStoreId, isOurs } from "./support/columns"

const STORE_COLUMNS = {
  handle: "character varying",
  description: "text",
  logo: "text",
  status: "character varying NOT NULL DEFAULT 'active'",
  status_reason: "text",
  is_default: "boolean NOT NULL DEFAULT false",
}

export class Stores1797811200000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await addColumns(runner, "store", STORE_COLUMNS)
    for (const table of ["user", "product", "order"]) await addStoreId(runner, table)
    await addColumns(runner, "order", { is_sample: "boolean NOT NULL DEFAULT false" })
    await this.markDefaultStore(runner)
    await this.fillHandles(runner)

    // Plain Medusa gives every role the same rights, so a store may have no admin to manage it.
    await runner.query(`
      UPDATE "user" SET role = 'admin' WHERE id IN (
        SELECT (array_agg(id ORDER BY created_at, id))[1] FROM "user"
        WHERE store_id IS NOT NULL AND deleted_at IS NULL
        GROUP BY store_id HAVING bool_or(role = 'admin') IS NOT TRUE)`)

    await runner.query(`
      INSERT INTO store_currencies (store_id, currency_code)
        SELECT store.id, currency_code FROM store, store_currencies shared
        WHERE shared.store_id = (SELECT id FROM store WHERE is_default)
        ON CONFLICT DO NOTHING;
      ALTER TABLE store
        ALTER handle SET NOT NULL,
        ADD CONSTRAINT "CHK_store_status"
          CHECK (status IN ('pending', 'active', 'suspended', 'rejected', 'closed'));
      CREATE UNIQUE INDEX "UQ_store_handle" ON store (handle);
      CREATE UNIQUE INDEX "UQ_store_default" ON store (is_default) WHERE is_default;
      CREATE INDEX "IDX_user_api_token" ON "user" USING hash (api_token)`)
  }

  /** The marketplace's store has no staff. If every store has some, it is made new. */
  private async markDefaultStore(runner: QueryRunner): Promise<void> {
    await runner.query(`
      UPDATE store SET is_default = true WHERE id = (
        SELECT id FROM store
        WHERE status = 'active'
          AND NOT EXISTS (SELECT 1 FROM "user" WHERE store_id = store.id)
          AND NOT EXISTS (SELECT 1 FROM product WHERE store_id = store.id)
        ORDER BY default_sales_channel_id IS NULL, created_at, id LIMIT 1)`)

    const [heir] = await runner.query(`
      SELECT * FROM store WHERE NOT EXISTS (SELECT 1 FROM store WHERE is_default)
      ORDER BY default_sales_channel_id IS NULL, created_at, id LIMIT 1`)
    if (!heir) return
    await runner.query("UPDATE store SET default_sales_channel_id = NULL WHERE id = $1", [heir.id])
    await runner.query(
      `INSERT INTO store (id, name, is_default, default_currency_code, default_sales_channel_id)
       VALUES ('store_marketplace', 'Marketplace', true, $1, $2)`,
      [heir.default_currency_code, heir.default_sales_channel_id],
    )
    await runner.query(`
      INSERT INTO store_currencies (store_id, currency_code)
      SELECT DISTINCT 'store_marketplace', currency_code FROM store_currencies`)
  }

  private async fillHandles(runner: QueryRunner): Promise<void> {
    // Some guides name a store after its first user's email address, and handles are public.
    await runner.query(`
      UPDATE store SET handle = coalesce(nullif(trim(BOTH '-' FROM regexp_replace(
        lower(CASE WHEN name LIKE '%@%' THEN '' ELSE name END), '[^a-z0-9]+', '-', 'g')), ''), 'store')
      WHERE handle IS NULL;
      UPDATE store SET handle = handle || '-' || left(md5(id), 6)
      WHERE EXISTS (SELECT 1 FROM store older WHERE older.handle = store.handle
        AND (older.created_at, older.id) < (store.created_at, store.id))`)
  }

  async down(runner: QueryRunner): Promise<void> {
    // Plain Medusa would show every store to them.
    if (await isOurs(runner, "user", "store_id")) {
      await runner.query(
        `UPDATE "user" SET deleted_at = coalesce(deleted_at, now()) WHERE store_id IS NOT NULL`,
      )
    }
    await runner.query(`
      DROP INDEX "UQ_store_handle", "UQ_store_default", "IDX_user_api_token";
      ALTER TABLE store DROP CONSTRAINT "CHK_store_status"`)
    await dropColumns(runner, "order", ["is_sample"])
    for (const table of ["user", "product", "order"]) await dropStoreId(runner, table)
    await dropColumns(runner, "store", Object.keys(STORE_COLUMNS))
  }
}
