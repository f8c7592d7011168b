import type { StagedJob } from "@medusajs/medusa"
import { asSystem } from "../../../access/actor"
import { Uses } from "../../../platform/uses"
import CoreStagedJobService from "../../../services/staged-job"
import type MailComposerService from "./mail-composer"

type Events = Parameters<CoreStagedJobService["create"]>[0]

export default class StagedJobService extends CoreStagedJobService {
  @Uses({ detached: true }) protected readonly mailComposerService!: MailComposerService

  /** Mail is queued in its event's transaction. A subscriber could lose it, since the bus never retries. */
  override create(events: Events): Promise<StagedJob[]> {
    return this.atomicPhase_(async (manager) => {
      for (const { eventName, data } of [events].flat()) {
        if (!this.mailComposerService.composersOf(eventName).length) continue
        await asSystem("the mail queue is the marketplace's", () =>
          manager.query("INSERT INTO outgoing_mail (event, data) VALUES ($1, $2)", [
            eventName,
            JSON.stringify(data ?? {}),
          ]),
        )
      }
      return super.create(events)
    })
  }
}
