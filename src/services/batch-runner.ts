import type { BatchJob, StrategyResolverService } from "@medusajs/medusa"
import type { EntityManager } from "typeorm"
import { actAs, actorFor, asAdminOf } from "../access/actor"
import { FaultList } from "../platform/errors"
import { laneOf } from "../platform/fairness/lanes"
import { RequestBudget, withBudget } from "../platform/fairness/request-budget"
import { askedLocale, inLocale } from "../platform/locale"
import { Refusal } from "../platform/refusals"
import { Uses } from "../platform/uses"
import type BatchJobService from "./batch-job"
import { NEEDS_WORK } from "./batch-job"
import { BaseService } from "./support/base-service"
import { refusal } from "./support/refusals"
import type UserService from "./user"
import type VendorService from "./vendor"

const MAX_ATTEMPTS = 3
const BUSY_RECHECK_MS = 1000

/**
 * Runs batch jobs from the outbox. Medusa starts a batch job from an event, which is lost if the
 * server stops. Each stage, pre-processing or processing, is one transaction, so an interrupted
 * stage simply runs again.
 */
export default class BatchRunnerService extends BaseService {
  @Uses() protected readonly batchJobService!: BatchJobService
  @Uses() protected readonly strategyResolverService!: StrategyResolverService
  @Uses() protected readonly userService!: UserService
  @Uses() protected readonly vendorService!: VendorService

  /**
   * Runs one stage of a store's oldest batch job. Returns when to run again, if the store has more
   * work.
   */
  async runNextStage(storeId: string | null): Promise<Date | undefined> {
    const job = await this.oldestJobOf(storeId)
    if (!job) return undefined
    return inLocale(job.locale ?? undefined, () => this.runInLane(job.id, storeId))
  }

  private async runInLane(id: string, storeId: string | null): Promise<Date | undefined> {
    const lane = laneOf(`jobs of ${storeId}`, "job")
    const budget = new RequestBudget(lane, { operation: "job" })
    const releaseSlot = await lane.enter()
    const hasRun = await withBudget(budget, () =>
      this.atomicPhase_((manager) => this.runStage(id, manager)),
    )
      .catch((error) => this.fail(id, error).then(() => true))
      .finally(() => {
        budget.end()
        releaseSlot()
      })
    if (!(await this.oldestJobOf(storeId))) return undefined
    return new Date(Date.now() + (hasRun ? 0 : BUSY_RECHECK_MS))
  }

  /** `locale` is the one that the job was started in. */
  private async oldestJobOf(
    storeId: string | null,
  ): Promise<{ id: string; locale: string | null } | undefined> {
    const [job] = await this.manager_.query(
      `SELECT id, markethall_locale AS locale FROM batch_job WHERE store_id IS NOT DISTINCT FROM $1 AND ${NEEDS_WORK}
       ORDER BY created_at LIMIT 1`,
      [storeId],
    )
    return job
  }

  /** Returns false if another process is running the job, or has just finished its stage. */
  private async runStage(id: string, manager: EntityManager): Promise<boolean> {
    const [{ locked }] = await manager.query(
      "SELECT pg_try_advisory_xact_lock(hashtext($1)) AS locked",
      [id],
    )
    if (!locked) return false
    // This update runs outside the transaction, so that it is visible at once and survives a crash.
    const [[started]] = await manager.connection.query(
      `UPDATE batch_job SET attempts = attempts + 1, updated_at = now(),
         processing_at = CASE WHEN confirmed_at IS NOT NULL THEN now() END
       WHERE id = $1 AND ${NEEDS_WORK} RETURNING attempts`,
      [id],
    )
    if (!started) return false
    if (started.attempts > MAX_ATTEMPTS + 1) throw refusal("job_interrupted_too_often")

    const { type, created_by, confirmed_at, store_id }: BatchJob =
      await this.batchJobService.retrieve(id)
    const creator = created_by && (await this.userService.findSignedIn(created_by))
    if (!creator) throw refusal("job_creator_cannot_sign_in")

    // A job that a super-admin started while viewing as a store stays confined to that store.
    const user =
      store_id && !creator.store_id
        ? asAdminOf(creator, await this.vendorService.retrieve(store_id))
        : creator
    const strategy = this.strategyResolverService
      .resolveBatchJobByType(type)
      .withTransaction(manager)
    await actAs(actorFor(user), () =>
      confirmed_at ? strategy.processJob(id) : strategy.preProcessBatchJob(id),
    )

    const [{ canceled_at }] = await manager.query(
      "SELECT canceled_at FROM batch_job WHERE id = $1 FOR UPDATE",
      [id],
    )
    if (canceled_at) throw refusal("job_canceled")
    await (confirmed_at
      ? this.batchJobService.complete(id)
      : this.batchJobService.setPreProcessingDone(id))
    return true
  }

  private fail(id: string, error: Error): Promise<void> {
    const message = error instanceof Refusal && askedLocale() ? error.sentence() : error.message
    const errors = error instanceof FaultList ? error.faults : [message]
    return this.atomicPhase_(async () => {
      if ((await this.batchJobService.retrieve(id)).canceled_at) return
      await this.batchJobService.setFailed(
        await this.batchJobService.update(id, { result: { errors, advancement_count: 0 } }),
      )
    })
  }
}
