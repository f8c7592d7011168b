// Reads, retries and deletes the outbox's jobs. Row-level security hides every job from staff.
import type { EntityManager } from "typeorm"
import type { AdminOutboxJob, JobState } from "../../types/outbox"
import { recordNotFound } from "../database/refusals"
import { handlerOf } from "./handlers"

/** An empty filter matches every job. */
export interface JobFilter {
  id?: string
  /** The name of a job type, or of a queue to match all of the queue's types. */
  type?: string
  state?: JobState
  is_stuck?: boolean
}

export interface JobCount {
  type: string
  state: JobState
  count: number
  /** How long the oldest of these jobs has been due. */
  overdue_seconds: number
}

const STATE = `
  CASE WHEN due_at IS NULL THEN 'dead' WHEN error IS NOT NULL THEN 'retrying'
    WHEN leased_until > now() THEN 'running' ELSE 'waiting' END`

const IS_STUCK = "(due_at IS NULL OR error IS NOT NULL AND attempts > 3)"

const MATCHES = `
  ($1::bigint IS NULL OR id = $1) AND ($2::text IS NULL OR $2 IN (type, queue))
  AND ($3::text IS NULL OR ${STATE} = $3) AND ($4::boolean IS NULL OR ${IS_STUCK} = $4)`

const valuesOf = ({ id, type, state, is_stuck }: JobFilter): unknown[] => [
  id,
  type,
  state,
  is_stuck,
]

/**
 * A payload that makes its handler fail may also make `describe` throw, and the list still has to
 * show that job.
 */
function describe(type: string, payload: unknown): string | null {
  try {
    return handlerOf(type)?.options.describe?.(payload as never) ?? null
  } catch {
    return null
  }
}

/** Returns a page of the matching jobs, the oldest first, and their total count. */
export async function listJobs(
  manager: EntityManager,
  filter: JobFilter,
  { limit, offset }: { limit: number; offset: number },
): Promise<[AdminOutboxJob[], number]> {
  const rows: (Omit<AdminOutboxJob, "description"> & { payload: unknown })[] = await manager.query(
    `SELECT id, type, ${STATE} AS state, ${IS_STUCK} AS is_stuck, attempts, error, created_at, failing_since, due_at, payload
     FROM markethall_outbox WHERE ${MATCHES} ORDER BY id LIMIT $5 OFFSET $6`,
    [...valuesOf(filter), limit, offset],
  )
  const [{ count }] = await manager.query(
    `SELECT count(*)::int FROM markethall_outbox WHERE ${MATCHES}`,
    valuesOf(filter),
  )
  const jobs = rows.map(({ payload, ...job }) => ({
    ...job,
    description: describe(job.type, payload),
  }))
  return [jobs, count]
}

export async function retrieveJob(manager: EntityManager, id: string): Promise<AdminOutboxJob> {
  const [[job]] = /^\d{1,18}$/.test(id)
    ? await listJobs(manager, { id }, { limit: 1, offset: 0 })
    : [[]]
  if (!job) throw recordNotFound("job", id)
  return job
}

export const countJobs = (manager: EntityManager): Promise<JobCount[]> =>
  manager.query(`
    SELECT type, ${STATE} AS state, count(*)::int,
      greatest(extract(epoch FROM now() - min(due_at)), 0)::float8 AS overdue_seconds
    FROM markethall_outbox GROUP BY 1, 2`)

/**
 * Makes the matching failed jobs due at once, including dead letters. Returns how many jobs were
 * changed.
 */
export async function retryJobs(manager: EntityManager, filter: JobFilter): Promise<number> {
  const [, count] = await manager.query(
    `UPDATE markethall_outbox SET due_at = now(), attempts = 0, error = NULL, failing_since = NULL
     WHERE error IS NOT NULL AND ${MATCHES}`,
    valuesOf(filter),
  )
  return count
}

/** Deletes the matching dead letters, and returns how many there were. */
export async function deleteDeadLetters(
  manager: EntityManager,
  filter: JobFilter,
): Promise<number> {
  const [, count] = await manager.query(
    `DELETE FROM markethall_outbox WHERE due_at IS NULL AND ${MATCHES}`,
    valuesOf(filter),
  )
  return count
}

/** Returns the given keys that still have an unfinished job of this type. */
export async function unfinishedKeys(
  manager: EntityManager,
  type: string,
  keys: string[],
): Promise<string[]> {
  const jobs: { key: string }[] = await manager.query(
    "SELECT DISTINCT key FROM markethall_outbox WHERE type = $1 AND key = ANY($2)",
    [type, keys],
  )
  return jobs.map(({ key }) => key)
}
