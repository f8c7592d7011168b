/** SQL for whether the search index is stale: a product has changed, or an entry has expired. */
export const IS_STALE = `
  (EXISTS (SELECT 1 FROM search_stale ORDER BY product_id)
    OR (SELECT min(expires_at) FROM product_search) <= clock_timestamp()) IS TRUE`
