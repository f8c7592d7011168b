/**
 * Selects the ids of the categories that staff may use: those that are not internal and have no
 * internal ancestor.
 */
export const OPEN_CATEGORIES = `
  WITH RECURSIVE open AS (
    SELECT id FROM product_category WHERE parent_category_id IS NULL AND NOT is_internal
    UNION SELECT below.id FROM product_category below JOIN open ON open.id = below.parent_category_id
    WHERE NOT below.is_internal)
  SELECT id FROM open`
