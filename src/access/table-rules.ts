/** The setting that holds the store of the staff who are acting, and is empty for anyone else. */
export const STORE_SETTING = "markethall.store_id"

export const ACTING_STORE = `nullif(current_setting('${STORE_SETTING}', true), '')`

/** What staff may do with a table's rows, each as an SQL condition. What is left out, they cannot. */
export interface TablePolicy {
  /** Set for tables that hold no store's and no shopper's data. */
  shared?: true
  read?: string
  /** Rows that they may insert, and what an update may turn a row into. */
  create?: string
  /** Rows that they may update and delete. */
  change?: string
  /** Whether a row that staff insert is given their store. */
  fillsStore?: true
}

/** A table's foreign keys: the column, and the table that it points at. */
export type Keys = Record<string, string>
/** `foreignKeys` are those that the database has for the table, and that point at tables which staff can read. */
export type Rule = (table: string, foreignKeys: Keys) => TablePolicy

/** How a module or a project declares a table. */
export type TableRule = keyof typeof NAMED_RULES | { childOf: Keys } | Rule

export const OWN = `store_id = ${ACTING_STORE}`
export const WRITTEN = `writer_store_id = ${ACTING_STORE}`

export const anyOf = (...conditions: string[]): string => `(${conditions.join(" OR ")})`

// A subquery is itself subject to its table's policy, so "exists" here means "is theirs to see".
export const hasParent = (table: string, parents: Keys): string =>
  anyOf(
    ...Object.entries(parents).map(
      ([key, parent]) => `EXISTS (SELECT 1 FROM "${parent}" p WHERE p.id = "${table}".${key})`,
    ),
  )

export const isNamedBy = (table: string, other: string, key: string): string =>
  `EXISTS (SELECT 1 FROM "${other}" o WHERE o.${key} = "${table}".id)`

// A function, because PostgreSQL refuses policies whose subqueries lead back to their own table.
const seesAll = (keys: Keys): string[] =>
  Object.entries(keys).map(([key, table]) => `markethall_sees('${table}', "${key}"::text)`)

/** Full access to rows that meet the condition, as long as their keys point at nothing foreign. */
export const where = (condition: string, keys: Keys = {}): TablePolicy => ({
  read: condition,
  change: condition,
  create: [condition, ...seesAll(keys)].join(" AND "),
})

export const owned =
  (keys?: Keys): Rule =>
  () =>
    where(OWN, keys)

export const childOf =
  (parents: Keys, keys?: Keys): Rule =>
  (table) =>
    where(hasParent(table, parents), { ...(Object.keys(parents).length > 1 && parents), ...keys })

/** Rows that they wrote, or that a row of theirs names. */
export const namedBy =
  (...links: [other: string, key: string][]): Rule =>
  (table) =>
    where(anyOf(WRITTEN, ...links.map(([other, key]) => isNamedBy(table, other, key))))

export const readOnly =
  (rule: Rule): Rule =>
  (table, keys) => ({ read: rule(table, keys).read })

export const shared: Rule = () => ({ shared: true, read: "true" })

/** Naming a new tag or type on a product adds it. It can never be changed by staff. */
export const vocabulary: Rule = () => ({ shared: true, read: "true", create: "true" })

export const hidden: Rule = () => ({})

const NAMED_RULES = {
  owned: (_table, keys) => ({ ...where(OWN, keys), fillsStore: true }),
  "owned, read only": readOnly(owned()),
  shared,
  "super-admin": hidden,
} satisfies Record<string, (table: string, keys: Keys) => TablePolicy>

export const TABLE_RULES = Object.keys(NAMED_RULES)

export function ruleOf(declared: TableRule): Rule {
  if (typeof declared === "function") return declared
  if (typeof declared === "string") return NAMED_RULES[declared]
  return (table, keys) => childOf(declared.childOf, keys)(table, keys)
}
