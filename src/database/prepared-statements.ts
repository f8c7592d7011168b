import { LRUCache } from "lru-cache"

/** Each costs the database some memory, for as long as the connection lasts. */
const MOST_PER_CONNECTION = 250
const OFTEN = 3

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

  /** Only for TypeORM's reads that keep coming. They name their columns, so they outlive migrations. */
  nameFor(text: string): string | undefined {
    if (!text.startsWith('SELECT "')) return undefined
    if (!this.names.has(text) && this.names.size < MOST_PER_CONNECTION) {
      const count = (sightings.get(text) ?? 0) + 1
      sightings.set(text, count)
      if (count >= OFTEN) this.names.set(text, `read_${this.names.size}`)
    }
    return this.names.get(text)
  }
}
