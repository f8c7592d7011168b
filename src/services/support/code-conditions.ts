import { generateEntityId } from "@medusajs/medusa"
import type { EntityManager } from "typeorm"
import { actingStoreId, asSystem } from "../../access/actor"
import { recordNotFound } from "../../platform/database/refusals"
import type {
  CodeCondition,
  ConditionChange,
  ConditionKind,
  ConditionType,
} from "../../types/codes"
import { refusal } from "./code-refusals"

/** The table of each type's records, and their names in SQL. `$2` is the acting store. */
const MEMBERS: Record<ConditionType, { table: string; name: string }> = {
  products: {
    table: "product",
    name: "CASE WHEN $2::text IS NULL OR store_id = $2 THEN title END",
  },
  product_collections: { table: "product_collection", name: "title" },
  product_types: { table: "product_type", name: "value" },
  product_tags: { table: "product_tag", name: "value" },
  customer_groups: { table: "customer_group", name: "name" },
}

const MEMBERS_SQL = Object.values(MEMBERS)
  .map(
    ({ table, name }) => `
    SELECT member.id, CASE WHEN member.deleted_at IS NULL THEN ${name} END AS name
    FROM discount_condition_${table} link JOIN ${table} member ON member.id = link.${table}_id WHERE condition_id = condition.id`,
  )
  .join(" UNION ALL ")

const CONDITIONS_SQL = `
  SELECT type, operator, (
    SELECT coalesce(json_agg(member ORDER BY name, id), '[]') FROM (${MEMBERS_SQL}) member
    WHERE $2::text IS NULL OR condition.type <> 'customer_groups') AS members
  FROM discount_condition condition WHERE discount_rule_id = $1 AND deleted_at IS NULL ORDER BY type, operator`

export function conditionsOf(manager: EntityManager, ruleId: string): Promise<CodeCondition[]> {
  const storeId = actingStoreId() ?? null
  return asSystem("staff are told that a code is for some customers, but not for whom", () =>
    manager.query(CONDITIONS_SQL, [ruleId, storeId]),
  )
}

/** Returns the id of the rule's condition of this kind, which is created if the rule has none. */
async function ensureCondition(
  manager: EntityManager,
  ruleId: string,
  { type, operator }: ConditionKind,
): Promise<string> {
  const [{ id }] = await manager.query(
    `INSERT INTO discount_condition (id, discount_rule_id, type, operator) VALUES ($1, $2, $3, $4)
     ON CONFLICT (type, operator, discount_rule_id) DO UPDATE SET updated_at = now(), deleted_at = NULL RETURNING id`,
    [generateEntityId("", "discon"), ruleId, type, operator],
  )
  return id
}

export async function changeCondition(
  manager: EntityManager,
  ruleId: string,
  change: ConditionChange,
): Promise<void> {
  const { type, operator, added_ids = [], removed_ids = [], is_removed } = change
  if (type === "customer_groups" && actingStoreId()) throw refusal("code_groups_not_for_staff")
  if (is_removed) {
    await manager.delete("DiscountCondition", { discount_rule_id: ruleId, type, operator })
    return
  }

  const { table } = MEMBERS[type]
  // Row-level security hides another store's products from this query.
  const [missing] = await manager.query(
    `SELECT unnest($1::text[]) AS id EXCEPT SELECT id FROM ${table} WHERE id = ANY($1) AND deleted_at IS NULL`,
    [added_ids],
  )
  if (missing) throw recordNotFound(table, missing.id, "conditions.added_ids")

  const [id, links] = [
    await ensureCondition(manager, ruleId, change),
    `discount_condition_${table}`,
  ]
  await manager.query(`DELETE FROM ${links} WHERE condition_id = $1 AND ${table}_id = ANY($2)`, [
    id,
    removed_ids,
  ])
  await manager.query(
    `INSERT INTO ${links} (condition_id, ${table}_id) SELECT $1, unnest($2::text[]) ON CONFLICT DO NOTHING`,
    [id, added_ids],
  )
  const [member] = await manager.query(`SELECT 1 FROM ${links} WHERE condition_id = $1 LIMIT 1`, [
    id,
  ])
  if (!member) throw refusal("code_condition_empty")
}

export function copyConditions(
  manager: EntityManager,
  fromRuleId: string,
  toRuleId: string,
): Promise<void> {
  return asSystem("a copy keeps the customer groups that staff cannot read", async () => {
    const conditions: (ConditionKind & { id: string })[] = await manager.query(
      "SELECT id, type, operator FROM discount_condition WHERE discount_rule_id = $1 AND deleted_at IS NULL",
      [fromRuleId],
    )
    for (const condition of conditions) {
      const { table } = MEMBERS[condition.type]
      await manager.query(
        `INSERT INTO discount_condition_${table} (condition_id, ${table}_id)
         SELECT $1, ${table}_id FROM discount_condition_${table} WHERE condition_id = $2`,
        [await ensureCondition(manager, toRuleId, condition), condition.id],
      )
    }
  })
}
