import {
  BatchJobService as MedusaBatchJobService,
  type BatchJob,
  type BatchJobCreateProps,
} from "@medusajs/medusa"
import { Lifetime } from "awilix"
import type { EntityManager } from "typeorm"
import { actingStoreId } from "../access/actor"
import { scoped, tagged } from "../access/scope"
import { askedLocale } from "../platform/locale"
import { JobType } from "../platform/outbox/job-type"
import { LIMITS } from "../platform/settings/limits"
import { refusal } from "./support/refusals"

type ListArguments = Parameters<MedusaBatchJobService["listAndCount"]>

/** An SQL condition: a batch job is unfinished, and is not waiting to be confirmed. */
export const NEEDS_WORK = `
  completed_at IS NULL AND failed_at IS NULL AND canceled_at IS NULL AND deleted_at IS NULL
  AND (pre_processed_at IS NULL OR confirmed_at IS NOT NULL)`

/**
 * The outbox job that runs a store's batch jobs, the oldest first. Each store has one job in the
 * queue, so stores take turns.
 */
export const runBatchJobs = new JobType<{ store_id: string | null }>("batch_job.run", {
  key: ({ store_id }) => store_id ?? "marketplace",
  describe: ({ store_id }) => `Imports and exports of ${store_id ?? "the marketplace"}`,
})

async function assertRoomInQueue(manager: EntityManager, storeId: string): Promise<void> {
  await manager.query("SELECT pg_advisory_xact_lock(hashtext($1))", [`jobs of ${storeId}`])
  const [{ waiting }] = await manager.query(
    `SELECT count(*)::int AS waiting FROM batch_job WHERE store_id = $1 AND ${NEEDS_WORK}`,
    [storeId],
  )
  if (waiting >= LIMITS.waitingJobs) {
    throw refusal("too_many_waiting_jobs", { count: waiting })
  }
}

export default class BatchJobService extends MedusaBatchJobService {
  static LIFE_TIME = Lifetime.SCOPED

  override listAndCount(...[selector = {}, config]: ListArguments): Promise<[BatchJob[], number]> {
    return super.listAndCount(scoped(selector), config)
  }

  override create(data: BatchJobCreateProps): Promise<BatchJob> {
    return this.atomicPhase_(async (manager) => {
      const storeId = actingStoreId()
      if (storeId) await assertRoomInQueue(manager, storeId)
      const job = await super.create(tagged(data))
      const locale = askedLocale()
      if (locale)
        await manager.query("UPDATE batch_job SET markethall_locale = $2 WHERE id = $1", [
          job.id,
          locale,
        ])
      return this.enqueue(job)
    })
  }

  override confirm(batchJobOrId: string | BatchJob): Promise<BatchJob> {
    return this.atomicPhase_(async () => this.enqueue(await super.confirm(batchJobOrId)))
  }

  private async enqueue(job: BatchJob): Promise<BatchJob> {
    await runBatchJobs.enqueue(this.activeManager_, { store_id: job.store_id ?? null })
    return job
  }
}
