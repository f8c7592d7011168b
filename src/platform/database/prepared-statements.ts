import { LRUCache } from "lru-cache"
import { AsyncContext } from "../async-context"

/** Each prepared statement uses memory in the database for as long as its connection lasts. */
const MAX_PER_CONNECTION = 400
const MIN_RUNS_TO_PREPARE = 3

const IS_SINGLE_STATEMENT = /^\s*(SELECT|INSERT|UPDATE|DELETE|WITH)\b[^;]*$/
/** A migration can change the columns of `SELECT *`, which would break a prepared statement. */
const HAS_STAR = /(?<!\(|\(SELECT )\*\s*(FROM|[,)]|$)/
/** Matches the statements that read or write whole records with simple conditions. */
const IS_PLAIN =
  /^(SELECT ("|it\.|to_char\(it\.|DISTINCT ")|INSERT INTO "|UPDATE "|WITH changed AS )/

const byIndexContext = new AsyncContext<true>()

/**
 * Makes PostgreSQL use a generic plan with index scans. Use this for a long statement that finds
 * all of its rows by key, so that the best plan does not depend on the parameters.
 */
export const byIndex = <T>(read: () => T): T => byIndexContext.run(true, read)

export const isByIndex = (): boolean => byIndexContext.get() ?? false

const runCounts = new LRUCache<string, number>({
  maxSize: 4_000_000,
  sizeCalculation: (_, text) => text.length,
})

/**
 * Decides which statements one connection prepares. PostgreSQL takes longer to plan Medusa's wide
 * joins than to run them, especially under row-level security. The driver prepares a statement that
 * has a name, so the plan can be reused.
 */
export class PreparedStatements {
  /**
   * Staff get separate prepared statements, because PostgreSQL discards a plan when the role
   * changes.
   */
  private readonly names = { staff: new Map<string, string>(), others: new Map<string, string>() }
  private count = 0

  /**
   * Returns the name under which to prepare a statement, or undefined if the statement is not run
   * often enough. A batch job prepares only simple statements, because the job may grow a table
   * until a cached plan no longer suits it.
   */
  nameOf(
    text: string,
    { isStaff, isJob }: { isStaff: boolean; isJob: boolean },
  ): string | undefined {
    if (isJob && !IS_PLAIN.test(text)) return undefined
    const names = isStaff ? this.names.staff : this.names.others
    if (!names.has(text) && this.count < MAX_PER_CONNECTION && isWorthPreparing(text))
      names.set(text, `statement_${this.count++}`)
    return names.get(text)
  }
}

function isWorthPreparing(text: string): boolean {
  if (!IS_SINGLE_STATEMENT.test(text) || HAS_STAR.test(text)) return false
  const count = (runCounts.get(text) ?? 0) + 1
  runCounts.set(text, count)
  return count >= MIN_RUNS_TO_PREPARE
}
