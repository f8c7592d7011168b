import { StagedJobService as MedusaStagedJobService, type StagedJob } from "@medusajs/medusa"
import { Lifetime } from "awilix"
import { Gathered } from "../platform/database/gathered"
import { newId } from "../platform/database/ids"
import { outsideTransaction } from "../platform/database/transactions"
import { Uses } from "../platform/uses"

const BATCH = 200

const staged = new Gathered("staged_job", ["id", "event_name", "data", "options"])

export default class StagedJobService extends MedusaStagedJobService {
  static LIFE_TIME = Lifetime.SCOPED
  @Uses() protected readonly eventBusModuleService!: { emit(events: object[]): Promise<void> }

  /** Medusa has each event's data sent back, and a cart's event carries the whole cart. */
  override async create(
    events: Parameters<MedusaStagedJobService["create"]>[0],
  ): Promise<StagedJob[]> {
    const jobs = [events].flat().map(({ eventName, data, options = {} }) => ({
      id: newId("job"),
      ...{ event_name: eventName, data, options },
    }))
    await staged.add(this.activeManager_, jobs)
    return jobs as StagedJob[]
  }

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
