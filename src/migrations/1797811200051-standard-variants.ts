import type { MigrationInterface, QueryRunner } from "typeorm"

/**
 * Names a variant after its values if its name is "Standard", or is made of other values of its product, as
 * "M / Red" is for a variant that was changed to Green. Any other name may be the vendor's own.
 */
const RENAME_AFTER_VALUES = `
  WITH own AS (
    SELECT variant_id, array_agg(value::text ORDER BY option.created_at, option.id) AS texts
    FROM product_option_value chosen JOIN product_option option ON option.id = option_id
    WHERE chosen.deleted_at IS NULL AND option.deleted_at IS NULL AND value !~* '^default (value|title)$'
      AND (option.title, value) <> ('Variant', 'Standard')
    GROUP BY variant_id),
  known AS (
    SELECT product_id, array_agg(DISTINCT value::text) AS texts
    FROM product_option_value JOIN product_option option ON option.id = option_id GROUP BY product_id)
  UPDATE product_variant variant SET title = array_to_string(own.texts, ' / ') FROM own, known
  WHERE own.variant_id = variant.id AND known.product_id = variant.product_id AND variant.deleted_at IS NULL
    AND NOT string_to_array(title, ' / ') <@ own.texts
    AND (title = 'Standard' OR string_to_array(title, ' / ') <@ known.texts)`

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
    await runner.query(RENAME_AFTER_VALUES)
  }

  /** The earlier release works with the new titles. */
  async down(): Promise<void> {}
}
