// Runs the outbox's jobs. The caller has to act as the system, and must not be in a transaction.
import type { Logger } from "@medusajs/medusa"
import type { Context } from "../context"
import { byIndex } from "../database/prepared-statements"
import { handlerOf, type JobQueue } from "./handlers"
import type { JobHandler } from "./job-type"
import { type ClaimedJob, IS_DUE, Lease, type Selection } from "./lease"

/**
 * Runs a job's handler, and records any failure. Returns true if the job is done and still has to
 * be deleted.
 */
async function attempt(context: Context, lease: Lease, job: ClaimedJob): Promise<boolean> {
  const { handle, options } = handlerOf(job.type) as JobHandler
  let isDeleted = false
  try {
    const result = await handle(job.payload as never, context, {
      attempt: job.attempts,
      async complete(manager) {
        await lease.complete([job], manager)
        isDeleted = true
      },
      async replaceWith(type, payloads) {
        await lease.replace(
          job,
          payloads.map((payload) => type.rowOf(payload)),
        )
        isDeleted = true
      },
    })
    if (!(result instanceof Date)) return !isDeleted
    await lease.reschedule(job, result)
  } catch (thrown) {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown))
    const days = options.isPermanent?.(error) ? 0 : options.giveUpAfterDays
    const isDead = await lease.fail(job, error.message || error.name, days)
    if (isDead || job.attempts === 1) {
      const outcome = isDead ? "is given up" : "will be retried"
      context
        .use<Logger>("logger")
        .warn(`The job ${job.id} (${job.type}) failed, and ${outcome}: ${error.message}`)
    }
  }
  return false
}

/** Claims and runs the selected jobs. Returns how many were claimed. */
async function run(context: Context, selection: Selection): Promise<number> {
  const lease = new Lease(context.manager)
  const jobs = await lease.claim(selection)
  await lease.renewDuring(jobs, async () => {
    const done: ClaimedJob[] = []
    for (const job of jobs) if (await attempt(context, lease, job)) done.push(job)
    await lease.complete(done)
  })
  return jobs.length
}

/** Runs a queue's next jobs. Returns whether more jobs may be due. */
export async function runNextJobs(context: Context, queue: JobQueue): Promise<boolean> {
  const { name, types, batchSize: limit } = queue
  const where = `queue = $3 AND type = ANY($4) AND ${IS_DUE}`
  const runNext = (): Promise<number> => run(context, { where, values: [name, types], limit })
  return (await (queue.findsRowsByKey ? byIndex(runNext) : runNext())) === limit
}

/**
 * Runs the job with this key now, even if the job is not due or is running elsewhere. If the job
 * fails, a worker retries it later.
 */
export async function runJobNow(context: Context, type: string, key: string): Promise<void> {
  if (!handlerOf(type)) return
  const where = "type = $3 AND key = $4 AND due_at IS NOT NULL"
  await run(context, { where, values: [type, key], limit: 1 })
}

/** Runs each job of a type that is due and has not been attempted, without waiting for a worker. */
export async function runNewJobs(context: Context, type: string): Promise<void> {
  if (!handlerOf(type)) return
  const where = `queue = split_part($3, '.', 1) AND type = $3 AND attempts = 0 AND ${IS_DUE}`
  let claimed = 1
  while (claimed) claimed = await run(context, { where, values: [type], limit: 1 })
}
