import { LRUCache } from "lru-cache"
import { Ambient } from "../ambient"
import type { Kept } from "./batch"

/** Each costs the database some memory, for as long as the connection lasts. */
const MOST_PER_CONNECTION = 400
const OFTEN = 3

export const IS_SINGLE = /^\s*(SELECT|INSERT|UPDATE|DELETE|WITH)\b[^;]*$/
/** The columns of such an answer would change with a migration. */
const HAS_STAR = /(?<!\(|\(SELECT )\*\s*(FROM|[,)]|$)/
/** What reads or writes whole records, by plain conditions. */
const IS_PLAIN =
  /^(SELECT ("|it\.|to_char\(it\.|DISTINCT ")|INSERT INTO "|UPDATE "|WITH changed AS )/

const looksUp = new Ambient<true>()

/** For a long statement that finds all of its rows by their keys, for which one plan does as well as another. */
export const byIndex = <T>(read: () => T): T => looksUp.run(true, read)

export const isByIndex = (): boolean => looksUp.get() ?? false

const sightings = new LRUCache<string, number>({
  maxSize: 4_000_000,
  sizeCalculation: (_, text) => text.length,
})

/**
 * Medusa's wide joins take PostgreSQL longer to plan than to run, the more so under row-level
 * policies. A statement that has a name is planned once for its connection.
 */
export class PreparedStatements {
  /** Staff get names of their own, because a plan is thrown away when another role uses it. */
  private readonly names = { staff: new Map<string, Kept>(), others: new Map<string, Kept>() }
  private count = 0

  /** Only for statements that keep coming. A job may fill a table, and outgrow a plan that is kept. */
  find(text: string, { isStaff, isJob }: { isStaff: boolean; isJob: boolean }): Kept | undefined {
    if (isJob && !IS_PLAIN.test(text)) return undefined
    const names = isStaff ? this.names.staff : this.names.others
    let kept = names.get(text)
    if (!kept && this.count < MOST_PER_CONNECTION && isWorthKeeping(text)) {
      names.set(text, (kept = { name: `kept_${this.count++}` }))
    }
    return kept
  }
}

function isWorthKeeping(text: string): boolean {
  if (!IS_SINGLE.test(text) || HAS_STAR.test(text)) return false
  const count = (sightings.get(text) ?? 0) + 1
  sightings.set(text, count)
  return count >= OFTEN
}
