/**
 * The session setting that holds the id of the acting staff's store. It is empty for any other
 * actor.
 */
export const STORE_SETTING = "markethall.store_id"

export const ACTING_STORE = `nullif(current_setting('${STORE_SETTING}', true), '')`

/**
 * What staff may do with a table's rows, as SQL conditions. An operation without a condition is
 * denied.
 */
export interface TablePolicy {
  /** Set for tables that hold no store's and no shopper's data. */
  shared?: true
  read?: string
  /** The rows that staff may insert. An updated row must meet this condition too. */
  create?: string
  /** The rows that staff may update and delete. */
  change?: string
  /** Whether a trigger sets `store_id` on the rows that staff insert. */
  fillsStore?: true
}

/** A table's foreign keys: each column, with the table that it references. */
export type Keys = Record<string, string>
/**
 * Builds a table's policy. `foreignKeys` are the table's foreign keys in the database that
 * reference tables which staff can read.
 */
export type Rule = (table: string, foreignKeys: Keys) => TablePolicy

/** How a module or a project declares a table. */
export type TableRule = keyof typeof NAMED_RULES | { childOf: Keys } | Rule

export const OWN = `store_id = ${ACTING_STORE}`
/** An SQL condition: the acting store inserted the row. */
export const WRITTEN_BY_STORE = `writer_store_id = ${ACTING_STORE}`

export const anyOf = (...conditions: string[]): string => `(${conditions.join(" OR ")})`

// A subquery is itself subject to row-level security, so EXISTS here means that staff can see the
// parent.
export const hasParent = (table: string, parents: Keys): string =>
  anyOf(
    ...Object.entries(parents).map(
      ([key, parent]) => `EXISTS (SELECT 1 FROM "${parent}" p WHERE p.id = "${table}".${key})`,
    ),
  )

export const isReferencedBy = (table: string, other: string, key: string): string =>
  `EXISTS (SELECT 1 FROM "${other}" o WHERE o.${key} = "${table}".id)`

// This calls an SQL function, because PostgreSQL refuses a policy whose subqueries lead back to its
// own table.
const seesAll = (keys: Keys): string[] =>
  Object.entries(keys).map(([key, table]) => `markethall_sees('${table}', "${key}"::text)`)

/**
 * Gives full access to the rows that meet the condition. A written row's `keys` must reference rows
 * that staff can see.
 */
export const where = (condition: string, keys: Keys = {}): TablePolicy => ({
  read: condition,
  change: condition,
  create: [condition, ...seesAll(keys)].join(" AND "),
})

/** Gives access to the rows whose `store_id` is the acting store. */
export const owned =
  (keys?: Keys): Rule =>
  () =>
    where(OWN, keys)

/** Gives access to the rows that have a parent which staff can see. */
export const childOf =
  (parents: Keys, keys?: Keys): Rule =>
  (table) =>
    where(hasParent(table, parents), { ...(Object.keys(parents).length > 1 && parents), ...keys })

/**
 * Gives access to the rows that the store wrote, and to the rows that one of the store's rows
 * references.
 */
export const referencedBy =
  (...links: [other: string, key: string][]): Rule =>
  (table) =>
    where(
      anyOf(WRITTEN_BY_STORE, ...links.map(([other, key]) => isReferencedBy(table, other, key))),
    )

export const readOnly =
  (rule: Rule): Rule =>
  (table, keys) => ({ read: rule(table, keys).read })

export const shared: Rule = () => ({ shared: true, read: "true" })

/** Staff add a tag or a type by naming it on a product, but can never change or delete one. */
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
