import type { Pool } from "pg"
import type { RunSql } from "../../access/staff-role"
import { IS_STALE } from "./search/staleness"

/** The subject of a change that can touch any page. */
export const EVERYTHING = "all"

/** That of a change of a store, a collection, or what a region has. */
export const REFERENCE = "reference"

const MOST_SUBJECTS = 20_000

// Triggers write each change of the catalogue to this table, with its transaction's id. What the
// last snapshot could not see is exactly what has been committed since, in whatever order.
const CHANGES = `
  SELECT pg_current_snapshot()::text AS snapshot,
    concat(pg_postmaster_start_time(), 'catalogue_change'::regclass::oid) AS database, ${IS_STALE} AS is_index_stale,
    ARRAY(
      SELECT subject FROM catalogue_change
      WHERE xid >= pg_snapshot_xmin($1) AND xid < pg_snapshot_xmax(pg_current_snapshot())
        AND NOT pg_visible_in_snapshot(xid, $1)
      LIMIT ${MOST_SUBJECTS}) AS subjects`

interface Changes {
  snapshot: string
  /** Differs after a restart or a restore, when transaction ids may have started over. */
  database: string
  is_index_stale: boolean
  subjects: string[]
}

/** Knows what has changed in the catalogue, whoever changed it. It counts time in its own polls. */
export class ChangeFeed {
  /** The time of the latest change of anything. */
  lastChange = 0
  private now = 0
  private readonly changedAt = new Map<string, number>()
  private last?: Changes
  private running: Promise<unknown> = Promise.resolve()
  private next?: Promise<number>

  constructor(private readonly pool: Pool) {}

  /**
   * Learns of every change that was committed before this call, and returns the time. A poll that
   * is under way began too early for that, so callers share the next one.
   */
  catchUp(): Promise<number> {
    this.next ??= this.running.then(() => {
      this.next = undefined
      const poll = this.poll()
      this.running = poll.catch(() => undefined)
      return poll
    })
    return this.next
  }

  get isIndexStale(): boolean {
    return this.last?.is_index_stale ?? true
  }

  hasChangedSince(time: number, subjects: string[]): boolean {
    return subjects.some((subject) => (this.changedAt.get(subject) ?? 0) > time)
  }

  private async poll(): Promise<number> {
    const query = { name: "changes", text: CHANGES, values: [this.last?.snapshot] }
    const [changes] = (await this.pool.query<Changes>(query)).rows
    const isTooMuch = this.changedAt.size + changes.subjects.length >= MOST_SUBJECTS
    this.now++
    if (isTooMuch || changes.database !== this.last?.database) {
      this.changedAt.clear()
      changes.subjects = [EVERYTHING]
    }
    for (const subject of changes.subjects) this.changedAt.set(subject, this.now)
    if (changes.subjects.length) this.lastChange = this.now
    this.last = changes
    return this.now
  }
}

/** Replaces a long log by one change of everything, so that no process misses what was in it. */
export async function trimChanges(run: RunSql): Promise<void> {
  await run(`
    WITH removed AS (
      DELETE FROM catalogue_change
      WHERE (SELECT count(*) FROM catalogue_change) > ${MOST_SUBJECTS} RETURNING 1)
    INSERT INTO catalogue_change (subject) SELECT '${EVERYTHING}' FROM removed LIMIT 1`)
}
