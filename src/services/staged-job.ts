import { StagedJobService as MedusaStagedJobService, type StagedJob } from "@medusajs/medusa"
import { Lifetime } from "awilix"
import { outsideTransaction } from "../platform/database/transactions"
import { Uses } from "../platform/uses"

const BATCH = 200

export default class StagedJobService extends MedusaStagedJobService {
  static LIFE_TIME = Lifetime.SCOPED
  @Uses() protected readonly eventBusModuleService!: { emit(events: object[]): Promise<void> }

  /** Hands staged events to the bus, each in one process. Returns whether there may be more. */
  async handOn(): Promise<boolean> {
    if (!(await this.manager_.query("SELECT 1 FROM staged_job LIMIT 1")).length) return false
    return this.manager_.transaction(async (manager) => {
      const jobs: StagedJob[] = await manager.query(`
        WITH taken AS (
          DELETE FROM staged_job WHERE id IN (
            SELECT id FROM staged_job ORDER BY id LIMIT ${BATCH} FOR UPDATE SKIP LOCKED)
          RETURNING *)
        SELECT * FROM taken ORDER BY id`)
      const events = jobs.map(({ id, event_name, data, options }) => ({
        eventName: event_name,
        data,
        options: { jobId: id, ...options },
      }))
      await outsideTransaction(() => this.eventBusModuleService.emit(events))
      return jobs.length === BATCH
    })
  }
}
