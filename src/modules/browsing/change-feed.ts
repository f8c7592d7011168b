import type { Pool } from "pg"
import type { RunSql } from "../../access/staff-role"
import { forgetSoleLocale } from "../translations/sole-locale"
import { TAGS } from "./cache-tags"
import { IS_STALE } from "./search/staleness"

/** The most tags that a process remembers, and the most rows that the log keeps for long. */
const MAX_TAGS = 50_000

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

/** Followed by the id of the last transaction whose rows have been deleted from the log. */
const TRIMMED = "trimmed "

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

/** Whether there may have been changes between two polls that the second has not read. */
function hasGap(previous: Changes | undefined, { database, subjects }: Changes): boolean {
  if (previous?.database !== database || subjects.length >= MAX_TAGS) return true
  const [firstUnseen] = previous.snapshot.split(":")
  return subjects.some(
    (subject) =>
      subject.startsWith(TRIMMED) && BigInt(subject.slice(TRIMMED.length)) >= BigInt(firstUnseen),
  )
}

/**
 * Tracks when each cache tag last changed, whichever process changed it. Its times are a logical
 * clock that counts polls.
 */
export class ChangeFeed {
  /** The logical time of the latest change to any cache tag. */
  lastChange = 0
  private now = 0
  /** The tags that have changed, the longest ago first. */
  private readonly changedAt = new Map<string, number>()
  /** Changes up to this time may have been forgotten. */
  private forgottenUntil = 0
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

  hasChangedSince(time: number, tags: string[]): boolean {
    if (this.lastChange <= time) return false
    if (this.forgottenUntil > time) return true
    return tags.some((tag) => tag === TAGS.anything || (this.changedAt.get(tag) ?? 0) > time)
  }

  private async poll(): Promise<number> {
    const query = { name: "changes", text: CHANGES_SQL, values: [this.last?.snapshot] }
    const [changes] = (await this.pool.query<Changes>(query)).rows
    this.now++
    for (const tag of hasGap(this.last, changes) ? [TAGS.all] : changes.subjects) this.note(tag)
    this.last = changes
    return this.now
  }

  private note(tag: string): void {
    if (tag === TAGS.all) forgetSoleLocale()
    this.lastChange = this.now
    this.changedAt.delete(tag)
    this.changedAt.set(tag, this.now)
    if (this.changedAt.size <= MAX_TAGS) return
    const [[oldest, time]] = this.changedAt
    this.changedAt.delete(oldest)
    this.forgottenUntil = time
  }
}

/**
 * Deletes the older half of a long change log, and logs how far it has deleted. A process that had
 * not read those rows then drops all of its pages.
 */
export async function trimChanges(run: RunSql): Promise<void> {
  await run(`
    WITH removed AS (
      DELETE FROM catalogue_change WHERE (SELECT count(*) FROM catalogue_change) > ${MAX_TAGS}
        AND xid <= (SELECT xid FROM catalogue_change ORDER BY xid DESC OFFSET ${MAX_TAGS / 2} LIMIT 1)
      RETURNING xid)
    INSERT INTO catalogue_change (subject) SELECT '${TRIMMED}' || xid FROM removed ORDER BY xid DESC LIMIT 1`)
}
