import type { StagedJob } from "@medusajs/medusa"
import { asSystem } from "../../../access/actor"
import { Gathered } from "../../../platform/database/gathered"
import { Uses } from "../../../platform/uses"
import CoreStagedJobService from "../../../services/staged-job"
import type MailComposerService from "./mail-composer"

type Events = Parameters<CoreStagedJobService["create"]>[0]

const queued = new Gathered("outgoing_mail", ["event", "data"], (write) =>
  asSystem("the mail queue is the marketplace's", write),
)

export default class StagedJobService extends CoreStagedJobService {
  @Uses({ detached: true }) protected readonly mailComposerService!: MailComposerService

  /** Mail is queued in its event's transaction. A subscriber could lose it, since the bus never retries. */
  override create(events: Events): Promise<StagedJob[]> {
    return this.atomicPhase_(async (manager) => {
      const mailed = [events]
        .flat()
        .filter(({ eventName }) => this.mailComposerService.composersOf(eventName).length)
      await queued.add(
        manager,
        mailed.map(({ eventName, data }) => ({ event: eventName, data: data ?? {} })),
      )
      return super.create(events)
    })
  }
}
