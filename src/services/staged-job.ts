import { StagedJobService as MedusaStagedJobService, type StagedJob } from "@medusajs/medusa"
import { Lifetime } from "awilix"
import { asSystem } from "../access/actor"
import { isMailed } from "../mail/events"

type Events = Parameters<MedusaStagedJobService["create"]>[0]

export default class StagedJobService extends MedusaStagedJobService {
  static LIFE_TIME = Lifetime.SCOPED

  /** Mail is queued in its event's transaction. A subscriber could lose it, since the bus never retries. */
  override create(events: Events): Promise<StagedJob[]> {
    return this.atomicPhase_(async (manager) => {
      for (const { eventName, data } of [events]
        .flat()
        .filter((each) => isMailed(each.eventName, each.data))) {
        await asSystem("the mail queue is the marketplace's", () =>
          manager.query("INSERT INTO outgoing_mail (event, data) VALUES ($1, $2)", [
            eventName,
            data,
          ]),
        )
      }
      return super.create(events)
    })
  }
}
