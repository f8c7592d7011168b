import { LRUCache } from "lru-cache"

/** Each costs the database some memory, for as long as the connection lasts. */
const MOST_PER_CONNECTION = 300
const OFTEN = 3

/** Statements that name their columns, and so outlive migrations. */
const STABLE =
  /^(?![^]*RETURNING \*)(SELECT ("|it\.|to_char\(it\.|count\(\*\)::int FROM "|DISTINCT "|EXISTS |1 FROM |id\b)|INSERT INTO "|UPDATE "|WITH changed AS )/

const sightings = new LRUCache<string, number>({
  maxSize: 4_000_000,
  sizeCalculation: (_, text) => text.length,
})

/**
 * Medusa's wide joins take PostgreSQL longer to plan than to run, the more so under row-level
 * policies. A statement that has a name is planned once for its connection.
 */
export class PreparedStatements {
  private readonly names = new Map<string, string>()

  /**
   * Only for statements that keep coming. Staff
   * get a name of their own, because a plan is thrown away when another role uses it.
   */
  nameFor(text: string, isStaff: boolean): string | undefined {
    if (!STABLE.test(text)) return undefined
    const key = isStaff ? `staff ${text}` : text
    if (!this.names.has(key) && this.names.size < MOST_PER_CONNECTION) {
      const count = (sightings.get(key) ?? 0) + 1
      sightings.set(key, count)
      if (count >= OFTEN) this.names.set(key, `read_${this.names.size}`)
    }
    return this.names.get(key)
  }
}
