import type { EntityManager } from "typeorm"
import type { CodeSummary } from "../../types/codes"

/** `lineage` holds a code and the dynamic codes above it. A cart obeys all of them, as `whyCodeLapsed` says. */
const SUMMARIES_SQL = `
  SELECT code.id, code.code, code.store_id, rule.description, rule.type, rule.value, coalesce(rule.allocation, 'item') AS allocation,
    code.max_amount, code.usage_limit, code.usage_count, code.starts_at, code.ends_at, code.is_disabled, code.is_dynamic, code.valid_duration,
    (SELECT json_build_object('id', id, 'code', parent.code, 'is_deleted', deleted_at IS NOT NULL)
      FROM discount parent WHERE id = code.parent_discount_id) AS parent,
    CASE WHEN terms.state = 'active' AND markets.ids IS NULL THEN 'no_market' ELSE terms.state END AS state,
    coalesce(markets.ids, '{}') AS region_ids, coalesce(markets.currencies, markets.all_currencies, '{}') AS currency_codes
  FROM discount code JOIN discount_rule rule ON rule.id = code.rule_id,
  LATERAL (
    WITH RECURSIVE lineage AS (
      SELECT * FROM discount WHERE id = code.id
      UNION ALL SELECT parent.* FROM discount parent JOIN lineage ON parent.id = lineage.parent_discount_id)
    SELECT min(id) FILTER (WHERE parent_discount_id IS NULL) AS root_id,
      CASE WHEN bool_or(deleted_at IS NOT NULL) THEN 'withdrawn' WHEN bool_or(is_disabled) THEN 'disabled'
        WHEN bool_or(ends_at < now()) THEN 'expired' WHEN bool_or(usage_count >= nullif(usage_limit, 0)) THEN 'used_up'
        WHEN bool_or(starts_at > statement_timestamp()) THEN 'scheduled' ELSE 'active' END AS state
    FROM lineage) terms,
  LATERAL (
    SELECT array_agg(id::text ORDER BY id) FILTER (WHERE deleted_at IS NULL) AS ids,
      array_agg(DISTINCT currency_code::text) FILTER (WHERE deleted_at IS NULL) AS currencies,
      array_agg(DISTINCT currency_code::text) AS all_currencies
    FROM discount_regions JOIN region ON region.id = region_id WHERE discount_id = terms.root_id) markets
  WHERE code.id = ANY($1) ORDER BY array_position($1, code.id)`

export const codeSummaries = (manager: EntityManager, ids: string[]): Promise<CodeSummary[]> =>
  manager.query(SUMMARIES_SQL, [ids])
