import type { MigrationInterface, QueryRunner } from "typeorm"

const markStaleIf = (condition: string): string => `
  CREATE OR REPLACE FUNCTION markethall_stale_by_line_item() RETURNS trigger LANGUAGE plpgsql
    SECURITY DEFINER SET search_path = public, pg_temp AS $$
  BEGIN
    INSERT INTO search_stale SELECT product_id FROM product_variant WHERE id = NEW.variant_id AND ${condition};
    RETURN NULL;
  END $$`

/**
 * A line of an unpaid order does not count as a sale, so it leaves the search index alone. The order's own
 * trigger marks the products as stale once the payment is received.
 */
export class UnpaidLines1797811200060 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(
      markStaleIf(`(TG_OP = 'UPDATE' AND OLD.order_id IS NOT NULL
        OR (SELECT payment_status FROM "order" WHERE id = NEW.order_id) IS DISTINCT FROM 'awaiting')`),
    )
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(markStaleIf("true"))
  }
}
