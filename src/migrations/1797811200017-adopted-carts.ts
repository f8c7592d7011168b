import type { MigrationInterface, QueryRunner } from "typeorm"

/** Each marketplace method of an open cart from before the adoption, with each store that it shipped for. */
const MOVES = `
  SELECT method.id AS method_id, cart.id AS cart_id, cart.type = 'draft_order' AS is_draft,
    option.id AS source_id, profile.id AS profile_id, 'so_' || md5(option.id || profile.id) AS option_id,
    row_number() OVER (PARTITION BY method.id ORDER BY profile.id) = 1 AND NOT EXISTS (
      SELECT 1 FROM line_item line JOIN product_variant variant ON variant.id = variant_id
      WHERE line.cart_id = cart.id AND variant.store_id IS NULL AND NOT is_giftcard) AS replaces
  FROM cart JOIN shipping_method method ON method.cart_id = cart.id
  JOIN shipping_option option ON option.id = shipping_option_id AND option.store_id IS NULL
  JOIN shipping_profile profile ON profile.type = 'default' AND profile.created_at > cart.created_at
    AND profile.store_id IN (
      SELECT store_id FROM line_item line JOIN product_variant variant ON variant.id = variant_id
      WHERE line.cart_id = cart.id)
  WHERE cart.completed_at IS NULL AND cart.type <> 'swap'
    AND (cart.type = 'draft_order' OR 'so_' || md5(option.id || profile.id) IN (SELECT id FROM shipping_option))
    AND NOT EXISTS (
      SELECT 1 FROM shipping_method other JOIN shipping_option its ON its.id = other.shipping_option_id
      WHERE other.cart_id = cart.id AND (its.store_id = profile.store_id OR its.store_id IS NULL AND other.id < method.id))`

/**
 * An adopted store got copies of the marketplace's shipping options, and its open carts kept the
 * originals. They get the copies here. A draft order keeps its total: its shipping is charged once.
 */
export class AdoptedCarts1797811200017 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      CREATE TEMPORARY TABLE move AS ${MOVES};

      INSERT INTO shipping_option
        SELECT DISTINCT copy.* FROM move JOIN shipping_option source ON source.id = source_id,
          jsonb_populate_record(source,
            jsonb_build_object('id', option_id, 'profile_id', move.profile_id, 'admin_only', true)) copy
        ON CONFLICT DO NOTHING;
      INSERT INTO shipping_method
        SELECT copy.* FROM move JOIN shipping_method method ON method.id = method_id,
          jsonb_populate_record(method, jsonb_build_object(
            'id', 'sm_' || md5(method_id || option_id), 'shipping_option_id', option_id,
            'price', CASE WHEN replaces OR NOT is_draft THEN price ELSE 0 END)) copy;
      INSERT INTO custom_shipping_option (id, cart_id, shipping_option_id, price)
        SELECT 'cso_' || md5(method_id || option_id), move.cart_id, option_id, CASE WHEN replaces THEN price ELSE 0 END
        FROM move JOIN shipping_method method ON method.id = method_id WHERE is_draft
        ON CONFLICT DO NOTHING;

      DELETE FROM shipping_method_tax_line WHERE shipping_method_id IN (SELECT method_id FROM move WHERE replaces);
      DELETE FROM shipping_method WHERE id IN (SELECT method_id FROM move WHERE replaces);
      DROP TABLE move`)
  }

  /** The copies ship the stores' products in the earlier schema as well. */
  async down(): Promise<void> {}
}
