import type { MigrationInterface, QueryRunner } from "typeorm"
import { addColumns, dropColumns } from "./support/columns"

const COLUMNS = {
  product_search: { sold_out_variants: "integer[] NOT NULL DEFAULT '{}'" },
  review: {
    order_id: "varchar",
    mailbox: "text",
    moved_from_product_id: "varchar",
    is_counted: "boolean NOT NULL DEFAULT true",
  },
}

const LOCAL_PART = "lower(split_part(split_part(address, '@', 1), '+', 1))"
const DOMAIN = "lower(split_part(address, '@', 2))"

const FUNCTIONS = `
  CREATE FUNCTION markethall_mailbox(address text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
    SELECT CASE WHEN ${DOMAIN} IN ('gmail.com', 'googlemail.com')
      THEN replace(${LOCAL_PART}, '.', '') || '@gmail.com' ELSE ${LOCAL_PART} || '@' || ${DOMAIN} END $$;
  CREATE FUNCTION markethall_title_key(store_id text, title text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE AS $$
    SELECT md5(coalesce(store_id, '') || ' ' || regexp_replace(lower(title), '[[:punct:][:space:]]', '', 'g')) $$`

const TABLES = `
  CREATE TABLE markethall_retired_key (
    product_id varchar NOT NULL REFERENCES product (id) ON DELETE CASCADE,
    kind text NOT NULL,
    value text NOT NULL,
    PRIMARY KEY (value, kind, product_id));
  CREATE INDEX ON markethall_retired_key (product_id);
  CREATE INDEX "IDX_product_title_key" ON product (markethall_title_key(store_id, title));

  CREATE TABLE markethall_store_cancellation (
    order_id varchar PRIMARY KEY REFERENCES "order" (id) ON DELETE CASCADE);

  UPDATE review SET mailbox = markethall_mailbox(email) FROM customer WHERE customer.id = customer_id;
  ALTER TABLE review DROP CONSTRAINT review_product_id_customer_id_key;
  CREATE INDEX "IDX_review_product" ON review (product_id);
  CREATE INDEX "IDX_review_order" ON review (order_id);
  CREATE INDEX "IDX_review_moved" ON review (moved_from_product_id) WHERE moved_from_product_id IS NOT NULL;
  CREATE INDEX "IDX_product_withdrawn_with_reviews" ON product (rating)
    WHERE review_count > 0 AND NOT (status = 'published' AND deleted_at IS NULL)`

/** Records the title, the handle and the SKUs of the products that a query selects. */
const retireKeysOf = (products: string): string => `
  INSERT INTO markethall_retired_key SELECT listing.id, kind, value FROM (${products}) listing, LATERAL (
    VALUES ('title', markethall_title_key(listing.store_id, listing.title)), ('handle', listing.handle)
    UNION ALL SELECT 'sku', sku FROM product_variant WHERE product_id = listing.id) key (kind, value)
  WHERE octet_length(value) BETWEEN 1 AND 2000 ON CONFLICT DO NOTHING`

const changing = (...columns: string[]): string =>
  `((${columns.map((name) => `OLD.${name}`)}) IS DISTINCT FROM (${columns.map((name) => `NEW.${name}`)}))`

const markStale = (lines: string): string => `
  INSERT INTO search_stale SELECT DISTINCT variant.product_id
  FROM line_item line JOIN product_variant variant ON variant.id = line.variant_id WHERE ${lines}`

const recentlySoldBy = (store: string): string =>
  markStale(`variant.product_id IN (
      SELECT id FROM product WHERE store_id = ${store} UNION ALL SELECT id FROM product WHERE store_id IS NULL AND ${store} IS NULL)
    AND line.order_id IS NOT NULL AND line.created_at > now() - interval '31 days'`)

const TRIGGERS: Record<string, [table: string, events: string, when: string, work: string]> = {
  retire_product_keys: [
    "product",
    "UPDATE",
    `OLD.status = 'published' AND OLD.deleted_at IS NULL AND ${changing("title", "handle", "status", "deleted_at")}`,
    `${retireKeysOf("SELECT OLD.id, OLD.store_id, OLD.title, OLD.handle")};
     INSERT INTO search_stale SELECT id FROM product
     WHERE markethall_title_key(store_id, title) = markethall_title_key(OLD.store_id, OLD.title) 
       AND created_at > OLD.created_at AND status = 'published' AND deleted_at IS NULL`,
  ],
  retire_sku: [
    "product_variant",
    "UPDATE",
    `octet_length(OLD.sku) BETWEEN 1 AND 2000 AND ${changing("sku")}`,
    `INSERT INTO markethall_retired_key SELECT id, 'sku', OLD.sku FROM product
     WHERE id = OLD.product_id AND status = 'published' ON CONFLICT DO NOTHING`,
  ],
  stale_by_settlement: [
    "settlement",
    "UPDATE",
    changing("paid", "paid_back", "units_back"),
    markStale("line.id = NEW.id"),
  ],
  stale_by_buyer: [
    "order",
    "UPDATE",
    changing("email", "customer_id"),
    markStale("line.order_id = NEW.id"),
  ],
  stale_by_customer: [
    "customer",
    "UPDATE",
    changing("email"),
    markStale(`line.order_id IN (SELECT id FROM "order" WHERE customer_id = NEW.id)`),
  ],
  stale_by_user: ["user", "INSERT OR UPDATE OF email", "true", recentlySoldBy("NEW.store_id")],
  stale_by_invite: [
    "invite",
    "INSERT OR DELETE",
    "true",
    recentlySoldBy("coalesce(NEW.store_id, OLD.store_id)"),
  ],
}

export class FairRanking1797811200048 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const [table, columns] of Object.entries(COLUMNS)) await addColumns(runner, table, columns)
    await runner.query([FUNCTIONS, TABLES].join(";"))
    await runner.query(
      retireKeysOf(`SELECT id, store_id, title, handle FROM product
        WHERE CASE WHEN status = 'published' THEN deleted_at IS NOT NULL ELSE review_count > 0 END`),
    )
    for (const [name, [table, events, when, work]] of Object.entries(TRIGGERS)) {
      await runner.query(`
        CREATE FUNCTION markethall_${name}() RETURNS trigger LANGUAGE plpgsql
          SECURITY DEFINER SET search_path = public, pg_temp AS $$
        BEGIN
          ${work};
          RETURN NULL;
        END $$;
        REVOKE ALL ON FUNCTION markethall_${name} FROM PUBLIC;
        CREATE TRIGGER ${name} AFTER ${events} ON "${table}" FOR EACH ROW WHEN (${when})
          EXECUTE FUNCTION markethall_${name}()`)
    }
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`
      DROP FUNCTION markethall_mailbox, markethall_title_key,
        ${Object.keys(TRIGGERS).map((name) => `markethall_${name}`)} CASCADE;
      DROP TABLE markethall_retired_key, markethall_store_cancellation;
      DROP INDEX "IDX_review_product", "IDX_product_withdrawn_with_reviews";
      ALTER TABLE review ADD UNIQUE (product_id, customer_id)`)
    for (const [table, columns] of Object.entries(COLUMNS)) {
      await dropColumns(runner, table, Object.keys(columns))
    }
  }
}
