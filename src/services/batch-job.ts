import {
  BatchJobService as MedusaBatchJobService,
  type BatchJob,
  type BatchJobCreateProps,
} from "@medusajs/medusa"
import { Lifetime } from "awilix"
import type { EntityManager } from "typeorm"
import { actingStoreId } from "../access/actor"
import { scoped, tagged } from "../access/scope"
import { tooMany } from "../platform/errors"
import { LIMITS } from "../platform/settings/limits"

type ListArguments = Parameters<MedusaBatchJobService["listAndCount"]>

export const NEEDS_WORK = `
  completed_at IS NULL AND failed_at IS NULL AND canceled_at IS NULL AND deleted_at IS NULL
  AND (pre_processed_at IS NULL OR confirmed_at IS NOT NULL)`

async function assertRoomInQueue(manager: EntityManager, storeId: string): Promise<void> {
  await manager.query("SELECT pg_advisory_xact_lock(hashtext($1))", [`jobs of ${storeId}`])
  const [{ waiting }] = await manager.query(
    `SELECT count(*)::int AS waiting FROM batch_job WHERE store_id = $1 AND ${NEEDS_WORK}`,
    [storeId],
  )
  if (waiting >= LIMITS.waitingJobs) {
    throw tooMany(`Your store has ${waiting} imports and exports waiting: let one finish first`)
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
      return super.create(tagged(data))
    })
  }
}
