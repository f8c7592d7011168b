import type { MigrationInterface, QueryRunner } from "typeorm"

/**
 * The dashboard gave each new product one variant named "Standard", with the option "Variant". Where that
 * is still so, the variant takes its product's title, and a cart no longer shows "Standard".
 */
export class StandardVariants1797811200051 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      UPDATE product_variant variant SET title = product.title FROM product
      WHERE product.id = variant.product_id AND variant.title = 'Standard' AND variant.deleted_at IS NULL
        AND NOT EXISTS (SELECT 1 FROM product_variant other WHERE other.product_id = product.id AND other.id <> variant.id AND other.deleted_at IS NULL)
        AND ARRAY(
          SELECT option.title || '=' || value FROM product_option_value chosen JOIN product_option option ON option.id = option_id
          WHERE variant_id = variant.id AND chosen.deleted_at IS NULL AND option.deleted_at IS NULL) = ARRAY['Variant=Standard']`)
  }

  /** The earlier release works with the new titles. */
  async down(): Promise<void> {}
}
