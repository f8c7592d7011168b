import type { MigrationInterface, QueryRunner } from "typeorm"
import { addColumns, dropColumns } from "./support/columns"

const CUSTOM = { custom_fields: "jsonb NOT NULL DEFAULT '{}'" }
const RATED = { rating: "numeric(3, 2)", review_count: "integer NOT NULL DEFAULT 0" }

const COLUMNS = {
  product: { ...CUSTOM, ...RATED, rejection_reason: "text", imported_handle: "varchar" },
  store: { ...CUSTOM, ...RATED, is_trusted: "boolean NOT NULL DEFAULT false" },
  customer: CUSTOM,
  order: CUSTOM,
  batch_job: { attempts: "integer NOT NULL DEFAULT 0" },
}

export class CatalogueTools1797811200006 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const [table, columns] of Object.entries(COLUMNS)) await addColumns(runner, table, columns)
    await runner.query(`
      CREATE TABLE review (
        id varchar PRIMARY KEY,
        created_at timestamptz NOT NULL DEFAULT now(),
        updated_at timestamptz NOT NULL DEFAULT now(),
        product_id varchar NOT NULL REFERENCES product (id),
        store_id varchar REFERENCES store (id),
        customer_id varchar NOT NULL REFERENCES customer (id),
        author varchar NOT NULL,
        rating integer NOT NULL CHECK (rating BETWEEN 1 AND 5),
        text text,
        reply text,
        replied_at timestamptz,
        status varchar NOT NULL CHECK (status IN ('published', 'hidden')),
        status_reason text,
        UNIQUE (product_id, customer_id)
      );
      CREATE INDEX "IDX_review_store" ON review (store_id, created_at);

      -- Jobs that plain Medusa left hanging must not wake up and import an old file.
      UPDATE batch_job SET failed_at = now()
        WHERE num_nonnulls(completed_at, failed_at, canceled_at) = 0
          AND (pre_processed_at IS NULL OR confirmed_at IS NOT NULL);
      CREATE INDEX "IDX_batch_job_open" ON batch_job (created_at)
        WHERE completed_at IS NULL AND failed_at IS NULL AND canceled_at IS NULL`)
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`DROP TABLE review; DROP INDEX "IDX_batch_job_open"`)
    for (const [table, columns] of Object.entries(COLUMNS)) {
      await dropColumns(runner, table, Object.keys(columns))
    }
  }
}
