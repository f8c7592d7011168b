import type { Context } from "../../platform/context"
import { defineMessages } from "../../platform/language/catalogue"
import { writeSentence } from "../../platform/language/stored-sentence"
import type { Dependent, RemovableKind } from "../../types/dependents"

/** Finds one kind of dependent of a record. */
interface DependentQuery {
  effect?: Dependent["effect"]
  /** In ICU syntax. Its placeholders are the columns that `sql` selects. */
  sentence: string
  /** `$1` is the record's id. Each row becomes one sentence, unless the row's `count` is 0. */
  sql: string
}

type Values = Dependent["values"]

/** For values that one SQL statement cannot select. */
type DependentFinder = Omit<DependentQuery, "sql"> & {
  find(id: string, context: Context): Promise<Values[]>
}

const declared: ((DependentQuery | DependentFinder) & { kind: RemovableKind; reason: string })[] =
  []

export const keyOfDependent = (reason: string): string => `dashboard.dependents.${reason}`

/** Declares what can depend on one kind of record, and adds the sentences to the message catalogue. */
export function defineDependents(
  kind: RemovableKind,
  dependents: Record<string, DependentQuery | DependentFinder>,
): void {
  for (const [name, dependent] of Object.entries(dependents)) {
    const reason = `${kind}.${name}`
    defineMessages("dashboard", { [`dependents.${reason}`]: dependent.sentence })
    declared.push({ ...dependent, kind, reason })
  }
}

const EFFECTS_BY_WEIGHT = ["blocks", "lost", "affected"]

/** Lists a record's dependents, the most serious first. */
export async function findDependents(
  context: Context,
  wanted: { kind: RemovableKind; id: string; effect?: Dependent["effect"] },
): Promise<Dependent[]> {
  const { kind, id } = wanted
  const found: Dependent[] = []
  for (const dependent of declared.filter((each) => each.kind === kind)) {
    const { reason, effect = "affected" } = dependent
    if (wanted.effect && wanted.effect !== effect) continue
    const rows: Values[] = await ("sql" in dependent
      ? context.manager.query(dependent.sql, [id])
      : dependent.find(id, context))
    for (const values of rows.filter(({ count }) => count !== 0)) {
      const sentence = writeSentence({ key: keyOfDependent(reason), values }) ?? reason
      found.push({ reason, effect, values, sentence })
    }
  }
  const weightOf = ({ effect }: Dependent): number => EFFECTS_BY_WEIGHT.indexOf(effect)
  return found.sort((a, b) => weightOf(a) - weightOf(b))
}

/** Returns the SQL that counts the rows of a `FROM` clause. */
export const countOf = (from: string): string => `SELECT count(*)::int AS count FROM ${from}`

/** Selects the id of the store whose only admin is the user `$1`. */
export const STORE_OF_ONLY_ADMIN = `
  SELECT store_id FROM "user" own WHERE id = $1 AND role = 'admin' AND NOT EXISTS (
    SELECT 1 FROM "user" other
    WHERE other.store_id = own.store_id AND other.id <> $1 AND other.role = 'admin' AND other.deleted_at IS NULL)`
