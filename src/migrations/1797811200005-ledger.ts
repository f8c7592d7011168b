import type { MigrationInterface, QueryRunner } from "typeorm"
import { addColumns, dropColumns } from "./support/columns"

const TIMES = `
  created_at timestamptz NOT NULL DEFAULT now(),
  updated_at timestamptz NOT NULL DEFAULT now()`

const SHARE_COLUMNS = {
  commission: "integer NOT NULL DEFAULT 0",
  tax_withheld: "integer NOT NULL DEFAULT 0",
  gift_card_refunded: "integer NOT NULL DEFAULT 0",
  shipped_at: "timestamptz",
}

export class Ledger1797811200005 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await addColumns(runner, "order_share", SHARE_COLUMNS)
    await runner.query(`
      CREATE TABLE commission_rule (
        id varchar PRIMARY KEY, ${TIMES},
        rate numeric(7, 4) NOT NULL CHECK (rate BETWEEN 0 AND 100),
        fixed_fees jsonb NOT NULL DEFAULT '[]',
        store_id varchar REFERENCES store (id),
        product_id varchar REFERENCES product (id) ON DELETE CASCADE,
        category_id varchar REFERENCES product_category (id) ON DELETE CASCADE,
        collection_id varchar REFERENCES product_collection (id) ON DELETE CASCADE,
        type_id varchar REFERENCES product_type (id) ON DELETE CASCADE,
        CHECK (num_nonnulls(product_id, category_id, collection_id, type_id) <= 1)
      );
      CREATE INDEX "IDX_commission_rule_store" ON commission_rule (store_id);
      CREATE INDEX "IDX_commission_rule_product" ON commission_rule (product_id);

      CREATE TABLE line_commission (
        item_id varchar PRIMARY KEY REFERENCES line_item (id),
        rule_id varchar,
        rate numeric(7, 4) NOT NULL,
        fixed_fee integer NOT NULL,
        base integer NOT NULL,
        amount integer NOT NULL CHECK (amount BETWEEN 0 AND base)
      );

      CREATE TABLE payout_account (
        store_id varchar PRIMARY KEY REFERENCES store (id), ${TIMES},
        bank_account jsonb,
        stripe_account_id varchar UNIQUE,
        stripe_blocked_by varchar
      );

      CREATE TABLE payout (
        id varchar PRIMARY KEY, ${TIMES},
        store_id varchar NOT NULL REFERENCES store (id),
        currency_code varchar NOT NULL REFERENCES currency (code),
        amount bigint NOT NULL CHECK (amount > 0),
        amount_reversed bigint NOT NULL DEFAULT 0 CHECK (amount_reversed BETWEEN 0 AND amount),
        status varchar NOT NULL CHECK (status IN ('pending', 'paid', 'failed', 'reversed')),
        provider varchar NOT NULL,
        destination jsonb NOT NULL,
        reference varchar,
        problem text,
        paid_at timestamptz
      );
      CREATE INDEX "IDX_payout_store" ON payout (store_id, created_at);
      CREATE INDEX "IDX_payout_pending" ON payout (id) WHERE status = 'pending';

      CREATE TABLE dispute (
        id varchar PRIMARY KEY, ${TIMES},
        order_id varchar NOT NULL REFERENCES "order" (id),
        status varchar NOT NULL CHECK (status IN ('open', 'won', 'lost'))
      );
      CREATE INDEX "IDX_dispute_order" ON dispute (order_id);

      CREATE TABLE ledger_entry (
        id varchar PRIMARY KEY,
        position bigserial NOT NULL,
        created_at timestamptz NOT NULL DEFAULT now(),
        store_id varchar NOT NULL REFERENCES store (id),
        type varchar NOT NULL,
        amount bigint NOT NULL CHECK (amount <> 0),
        currency_code varchar NOT NULL REFERENCES currency (code),
        order_id varchar REFERENCES "order" (id),
        payout_id varchar REFERENCES payout (id),
        reason text,
        cause varchar NOT NULL,
        CONSTRAINT "UQ_ledger_entry_cause" UNIQUE (store_id, cause, type)
      );
      CREATE INDEX "IDX_ledger_entry_store" ON ledger_entry (store_id, position);
      CREATE INDEX "IDX_ledger_entry_order" ON ledger_entry (order_id);
      CREATE INDEX "IDX_ledger_entry_payout" ON ledger_entry (payout_id);

      CREATE FUNCTION markethall_append_only() RETURNS trigger LANGUAGE plpgsql AS
        $$ BEGIN RAISE EXCEPTION '% is append-only', TG_TABLE_NAME; END $$;
      CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON ledger_entry
        FOR EACH STATEMENT EXECUTE FUNCTION markethall_append_only()`)
  }

  async down(runner: QueryRunner): Promise<void> {
    const [entry] = await runner.query("SELECT 1 FROM ledger_entry LIMIT 1")
    if (entry) throw new Error("the ledger has entries, which must not be lost")
    await runner.query(`
      DROP TABLE ledger_entry, dispute, payout, payout_account, line_commission, commission_rule;
      DROP FUNCTION markethall_append_only`)
    await dropColumns(runner, "order_share", Object.keys(SHARE_COLUMNS))
  }
}
