import type { StagedJob } from "@medusajs/medusa"
import { isVisitor } from "../../../access/actor"
import { askedLocale } from "../../../platform/locale"
import { Uses } from "../../../platform/uses"
import CoreStagedJobService from "../../../services/staged-job"
import type { EventData } from "../hooks"
import { composeMail } from "../outbox"
import type MailComposerService from "./mail-composer"

type Events = Parameters<CoreStagedJobService["create"]>[0]

export default class StagedJobService extends CoreStagedJobService {
  @Uses({ detached: true }) protected readonly mailComposerService!: MailComposerService

  /**
   * Enqueues an event's mail in the event's own transaction. A subscriber could lose the mail,
   * since the event bus never retries.
   */
  override create(events: Events): Promise<StagedJob[]> {
    return this.atomicPhase_(async (manager) => {
      const mailed = [events]
        .flat()
        .filter(({ eventName }) => this.mailComposerService.composersOf(eventName).length)
      await composeMail.enqueueAll(
        manager,
        mailed.map(({ eventName, data }) => ({
          event: eventName,
          data: (data ?? {}) as EventData,
          locale: isVisitor() ? askedLocale() : undefined,
        })),
      )
      return super.create(events)
    })
  }
}
