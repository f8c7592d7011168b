// The rule for when a product is a relisting of another. When a published product is deleted,
// unpublished or renamed, a trigger records its title, handle and SKUs in `markethall_retired_key`.
// Any other product of the same store that has one of these keys is a relisting of that product.

const pairs = (relisted: string, match: string): string => `
  SELECT original.id AS original_id, original.created_at AS original_created_at, relisted.id AS relisted_id
  FROM markethall_retired_key retired JOIN product original ON original.id = retired.product_id, ${relisted}
  WHERE ${match} AND relisted.id <> original.id AND relisted.store_id IS NOT DISTINCT FROM original.store_id`

/** Selects `original_id`, `original_created_at` and `relisted_id`. A pair may occur repeatedly. */
export const RELISTINGS = [
  pairs(
    "product relisted",
    "kind = 'title' AND value = markethall_title_key(relisted.store_id, relisted.title)",
  ),
  pairs(
    "product relisted",
    "kind = 'handle' AND value = relisted.handle AND relisted.deleted_at IS NULL",
  ),
  pairs(
    "product relisted JOIN product_variant variant ON variant.product_id = relisted.id",
    "kind = 'sku' AND value = variant.sku AND variant.deleted_at IS NULL",
  ),
].join(" UNION ALL ")

/** SQL for when the row `product` was first listed, as itself or as a product that it relists. */
export const firstListedSql = (product: string): string => `
  least(${product}.created_at, (SELECT min(original_created_at) FROM (${RELISTINGS}) relisting WHERE relisted_id = ${product}.id))`
