import { randomUUID } from "node:crypto"
import type { EntityManager } from "typeorm"
import { LIMITS } from "../settings/limits"

export interface ClaimedJob {
  id: string
  type: string
  payload: object
  attempts: number
}

/** Selects the jobs to claim. `where` is an SQL condition whose parameters start at `$3`. */
export interface Selection {
  where: string
  values: unknown[]
  limit: number
}

const LEASE_END = `now() + interval '${LIMITS.jobLeaseSeconds} seconds'`
const RENEWAL_MS = (LIMITS.jobLeaseSeconds * 1000) / 4
const RELEASED = "lease_id = NULL, leased_until = NULL"

export const IS_DUE = "due_at <= now() AND (leased_until IS NULL OR leased_until < now())"

/**
 * Claims jobs, and deletes the other jobs that have the same type and key. A claimed job starts
 * after every job that this statement sees was enqueued, so running it once covers them all.
 */
const claim = (where: string): string => `
  WITH chosen AS (
    SELECT id FROM markethall_outbox WHERE ${where}
    ORDER BY due_at, id LIMIT $2 FOR UPDATE SKIP LOCKED),
  claimed AS (
    UPDATE markethall_outbox SET attempts = attempts + 1, lease_id = $1, leased_until = ${LEASE_END}
    WHERE id = ANY(ARRAY(SELECT id FROM chosen))
    RETURNING id, type, key, payload, attempts, due_at),
  replaced AS (
    DELETE FROM markethall_outbox WHERE id = ANY(ARRAY(
      SELECT other.id FROM claimed JOIN markethall_outbox other USING (type, key)
      WHERE other.id NOT IN (SELECT id FROM chosen) FOR UPDATE OF other SKIP LOCKED)))
  SELECT id, type, payload, attempts FROM claimed ORDER BY due_at, id`

/**
 * Records a failure, with exponential backoff from one second. `$4` is the number of days after
 * which the job becomes a dead letter, or null for never.
 */
const FAIL = `
  UPDATE markethall_outbox SET ${RELEASED}, error = $3, failing_since = coalesce(failing_since, now()),
    due_at = CASE WHEN coalesce(failing_since, now()) + $4::float8 * interval '1 day' <= now() THEN NULL
      ELSE now() + least(2 ^ least(attempts - 1, 20), ${LIMITS.jobRetrySeconds}) * interval '1 second' END
  WHERE id = $1 AND lease_id = $2 RETURNING due_at IS NULL AS is_dead`

const REPLACE = `
  WITH done AS (DELETE FROM markethall_outbox WHERE id = $1 AND lease_id = $2 RETURNING id)
  INSERT INTO markethall_outbox (type, key, payload)
  SELECT type, key, payload FROM jsonb_populate_recordset(NULL::markethall_outbox, $3)
  WHERE EXISTS (SELECT 1 FROM done)`

/**
 * One process's claim on some jobs. The process renews the lease while it works, so a job can take
 * any time, and the jobs of a process that has died soon become due again. Once another process has
 * taken a job over, the earlier lease can no longer change that job.
 */
export class Lease {
  private readonly id = randomUUID()

  constructor(private readonly manager: EntityManager) {}

  claim({ where, values, limit }: Selection): Promise<ClaimedJob[]> {
    return this.manager.query(claim(where), [this.id, limit, ...values])
  }

  async renewDuring(jobs: ClaimedJob[], work: () => Promise<void>): Promise<void> {
    const renew = (): Promise<unknown> =>
      this.manager.query(
        `UPDATE markethall_outbox SET leased_until = ${LEASE_END} WHERE id = ANY(ARRAY(
           SELECT id FROM markethall_outbox WHERE id = ANY($1) AND lease_id = $2 FOR UPDATE SKIP LOCKED))`,
        [jobs.map(({ id }) => id), this.id],
      )
    // If renewal keeps failing, the job runs twice. Every handler has to tolerate that.
    const timer = setInterval(() => renew().catch(() => undefined), RENEWAL_MS).unref()
    await work().finally(() => clearInterval(timer))
  }

  async complete(jobs: ClaimedJob[], manager = this.manager): Promise<void> {
    if (!jobs.length) return
    await manager.query("DELETE FROM markethall_outbox WHERE id = ANY($1) AND lease_id = $2", [
      jobs.map(({ id }) => id),
      this.id,
    ])
  }

  /** Enqueues nothing if another process has taken the job over. */
  async replace({ id }: ClaimedJob, rows: object[]): Promise<void> {
    await this.manager.query(REPLACE, [id, this.id, JSON.stringify(rows)])
  }

  async reschedule({ id }: ClaimedJob, runAt: Date): Promise<void> {
    await this.manager.query(
      `UPDATE markethall_outbox SET ${RELEASED}, due_at = greatest($3, now()), attempts = 0, error = NULL, failing_since = NULL
       WHERE id = $1 AND lease_id = $2`,
      [id, this.id, runAt],
    )
  }

  /** Records a failed attempt. Returns whether the job has become a dead letter. */
  async fail({ id }: ClaimedJob, message: string, giveUpAfterDays?: number): Promise<boolean> {
    // PostgreSQL cannot store a null character.
    const error = message.slice(0, LIMITS.shortText).replaceAll("\0", "")
    const [[failed]] = await this.manager.query(FAIL, [id, this.id, error, giveUpAfterDays ?? null])
    return failed?.is_dead ?? false
  }
}
