import type { MigrationInterface, QueryRunner } from "typeorm"

/** Staff cannot see a purchase, and its number is the one that the shopper knows. */
export class PurchaseNumbers1797811200028 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE "order" ADD purchase_display_id integer;
      UPDATE "order" part SET purchase_display_id = whole.display_id FROM "order" whole WHERE whole.id = part.parent_order_id;
      CREATE FUNCTION markethall_number_part() RETURNS trigger LANGUAGE plpgsql AS $$
      BEGIN
        NEW.purchase_display_id := (SELECT display_id FROM "order" WHERE id = NEW.parent_order_id);
        RETURN NEW;
      END $$;
      CREATE TRIGGER number_part BEFORE INSERT ON "order" FOR EACH ROW
        WHEN (NEW.parent_order_id IS NOT NULL AND NEW.purchase_display_id IS NULL) EXECUTE FUNCTION markethall_number_part()`)
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(
      `DROP FUNCTION markethall_number_part CASCADE; ALTER TABLE "order" DROP purchase_display_id`,
    )
  }
}
