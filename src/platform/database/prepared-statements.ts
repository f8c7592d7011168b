import { LRUCache } from "lru-cache"
import { AsyncContext } from "../async-context"

/** Each costs the database some memory, for as long as the connection lasts. */
const MOST_PER_CONNECTION = 400
const OFTEN = 3

const IS_SINGLE = /^\s*(SELECT|INSERT|UPDATE|DELETE|WITH)\b[^;]*$/
/** The columns of such an answer would change with a migration. */
const HAS_STAR = /(?<!\(|\(SELECT )\*\s*(FROM|[,)]|$)/
/** What reads or writes whole records, by plain conditions. */
const IS_PLAIN =
  /^(SELECT ("|it\.|to_char\(it\.|DISTINCT ")|INSERT INTO "|UPDATE "|WITH changed AS )/

const looksUp = new AsyncContext<true>()

/** For a long statement that finds all of its rows by their keys, for which one plan does as well as another. */
export const byIndex = <T>(read: () => T): T => looksUp.run(true, read)

export const isByIndex = (): boolean => looksUp.get() ?? false

const runCounts = new LRUCache<string, number>({
  maxSize: 4_000_000,
  sizeCalculation: (_, text) => text.length,
})

/**
 * Medusa's wide joins take PostgreSQL longer to plan than to run, the more so under row-level
 * policies. A statement that has a name is planned once for its connection.
 */
export class PreparedStatements {
  /** Staff get names of their own, because a plan is thrown away when another role uses it. */
  private readonly names = { staff: new Map<string, string>(), others: new Map<string, string>() }
  private count = 0

  /** Only a statement that is run often gets a name. A job may fill a table, and outgrow a prepared plan. */
  nameOf(
    text: string,
    { isStaff, isJob }: { isStaff: boolean; isJob: boolean },
  ): string | undefined {
    if (isJob && !IS_PLAIN.test(text)) return undefined
    const names = isStaff ? this.names.staff : this.names.others
    if (!names.has(text) && this.count < MOST_PER_CONNECTION && isWorthPreparing(text))
      names.set(text, `statement_${this.count++}`)
    return names.get(text)
  }
}

function isWorthPreparing(text: string): boolean {
  if (!IS_SINGLE.test(text) || HAS_STAR.test(text)) return false
  const count = (runCounts.get(text) ?? 0) + 1
  runCounts.set(text, count)
  return count >= OFTEN
}
