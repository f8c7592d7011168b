// Reads and mends the outbox's jobs. Staff can see none of them.
import type { EntityManager } from "typeorm"

/** Without a field, every job. */
export interface JobFilter {
  id?: string
  /** A queue's name also stands for all of its types. */
  type?: string
}

const MATCHES = "($1::bigint IS NULL OR id = $1) AND ($2::text IS NULL OR $2 IN (type, queue))"

/** Makes the jobs that have failed due at once, dead letters too. Returns how many. */
export async function retryJobs(manager: EntityManager, { id, type }: JobFilter): Promise<number> {
  const [, count] = await manager.query(
    `UPDATE markethall_outbox SET due_at = now(), attempts = 0, error = NULL, failing_since = NULL
     WHERE error IS NOT NULL AND ${MATCHES}`,
    [id, type],
  )
  return count
}

/** Returns how many it has deleted. */
export async function deleteDeadLetters(
  manager: EntityManager,
  { id, type }: JobFilter,
): Promise<number> {
  const [, count] = await manager.query(
    `DELETE FROM markethall_outbox WHERE due_at IS NULL AND ${MATCHES}`,
    [id, type],
  )
  return count
}

/** The keys, among these, for which a job of this type is not done yet. */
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
