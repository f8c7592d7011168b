import type { Pool } from "pg"
import type { RunSql } from "../../access/staff-role"
import { IS_STALE } from "./search/staleness"

/** The cache tag of a change that can affect any page. */
export const ALL_PAGES_TAG = "all"

/** The cache tag of a change to reference data: a store, a collection, or a region's details. */
export const REFERENCE_DATA_TAG = "reference"

const MAX_TAGS = 20_000

// Triggers write each change of the catalogue to `catalogue_change`, with a cache tag as `subject`
// and the transaction's id as `xid`. The rows that the previous poll's snapshot (`$1`) could not
// see are exactly the ones committed since, in whatever order the transactions committed.
const CHANGES_SQL = `
  SELECT pg_current_snapshot()::text AS snapshot,
    concat(pg_postmaster_start_time(), 'catalogue_change'::regclass::oid) AS database, ${IS_STALE} AS is_index_stale,
    ARRAY(
      SELECT subject FROM catalogue_change
      WHERE xid >= pg_snapshot_xmin($1) AND xid < pg_snapshot_xmax(pg_current_snapshot())
        AND NOT pg_visible_in_snapshot(xid, $1)
      LIMIT ${MAX_TAGS}) AS subjects`

interface Changes {
  snapshot: string
  /**
   * Identifies the database. It differs after a restart or a restore, when transaction ids may have
   * started over.
   */
  database: string
  is_index_stale: boolean
  subjects: string[]
}

/**
 * Tracks when each cache tag last changed, whichever process changed it. Its times are a logical
 * clock that counts polls.
 */
export class ChangeFeed {
  /** The logical time of the latest change to any cache tag. */
  lastChange = 0
  private now = 0
  private readonly changedAt = new Map<string, number>()
  private last?: Changes
  private running: Promise<unknown> = Promise.resolve()
  private next?: Promise<number>

  constructor(private readonly pool: Pool) {}

  /**
   * Reads every change that was committed before this call, and returns the logical time. A poll
   * that is already running may miss some of them, so concurrent callers share the next poll.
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
    const query = { name: "changes", text: CHANGES_SQL, values: [this.last?.snapshot] }
    const [changes] = (await this.pool.query<Changes>(query)).rows
    const hasTooManyTags = this.changedAt.size + changes.subjects.length >= MAX_TAGS
    this.now++
    if (hasTooManyTags || changes.database !== this.last?.database) {
      this.changedAt.clear()
      changes.subjects = [ALL_PAGES_TAG]
    }
    for (const subject of changes.subjects) this.changedAt.set(subject, this.now)
    if (changes.subjects.length) this.lastChange = this.now
    this.last = changes
    return this.now
  }
}

/**
 * Replaces a long change log by one row that invalidates every page, so that a process that has not
 * read the deleted rows misses nothing.
 */
export async function trimChanges(run: RunSql): Promise<void> {
  await run(`
    WITH removed AS (
      DELETE FROM catalogue_change
      WHERE (SELECT count(*) FROM catalogue_change) > ${MAX_TAGS} RETURNING 1)
    INSERT INTO catalogue_change (subject) SELECT '${ALL_PAGES_TAG}' FROM removed LIMIT 1`)
}
