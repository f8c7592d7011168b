import { StrategyResolverService as MedusaStrategyResolverService } from "@medusajs/medusa"
import type { AbstractBatchJobStrategy, BatchJob } from "@medusajs/medusa"
import { Lifetime } from "awilix"
import type { EntityManager } from "typeorm"
import { actAs, actorFor } from "../access/actor"
import { forbidden } from "../errors"
import type { Container } from "./support/container"

/** Batch jobs are started by an event, with no request behind them. Here they get their actor. */
export default class StrategyResolverService extends MedusaStrategyResolverService {
  static LIFE_TIME = Lifetime.SCOPED
  declare protected readonly __container__: Container

  override resolveBatchJobByType(type: string): AbstractBatchJobStrategy {
    return this.runningAsCreator(super.resolveBatchJobByType(type), this.activeManager_)
  }

  private runningAsCreator(
    strategy: AbstractBatchJobStrategy,
    manager: EntityManager,
  ): AbstractBatchJobStrategy {
    const asCreator = async (jobId: string, work: () => Promise<void>): Promise<void> => {
      const { created_by } = await manager.findOneByOrFail<BatchJob>("BatchJob", { id: jobId })
      const users = this.__container__.userService.withTransaction(manager)
      const creator = created_by && (await users.findSignedIn(created_by))
      if (!creator) throw forbidden("The user who created this job can no longer sign in")
      return actAs(actorFor(creator), work)
    }

    return Object.assign(Object.create(strategy), {
      withTransaction: (inner: EntityManager = manager) =>
        this.runningAsCreator(strategy.withTransaction(inner), inner),
      preProcessBatchJob: (id: string) => asCreator(id, () => strategy.preProcessBatchJob(id)),
      processJob: (id: string) => asCreator(id, () => strategy.processJob(id)),
    })
  }
}
