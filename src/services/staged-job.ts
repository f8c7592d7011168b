import { StagedJobService as MedusaStagedJobService, type StagedJob } from "@medusajs/medusa"
import { Lifetime } from "awilix"
import { newId } from "../platform/database/ids"
import { JobType } from "../platform/outbox/job-type"

interface StagedEvent {
  id: string
  name: string
  data: unknown
  options: Record<string, unknown>
}

interface EventBus {
  emit(events: { eventName: string; data: unknown; options: object }[]): Promise<void>
}

const publishEvent = new JobType<StagedEvent>("event.publish", {
  describe: ({ name }) => name,
  batchSize: 200,
})

/**
 * Publishes an event from the outbox. The Redis event bus drops an event whose `jobId` it has
 * already seen, so a job that repeats after a crash publishes only once.
 */
export const eventPublisher = publishEvent.handledBy(({ id, name, data, options }, { use }) =>
  use<EventBus>("eventBusModuleService").emit([
    { eventName: name, data, options: { jobId: id, ...options } },
  ]),
)

/**
 * Medusa's event bus passes each emitted event to this service, which writes the event to the
 * outbox in the same transaction.
 */
export default class StagedJobService extends MedusaStagedJobService {
  static LIFE_TIME = Lifetime.SCOPED

  override async create(
    emitted: Parameters<MedusaStagedJobService["create"]>[0],
  ): Promise<StagedJob[]> {
    const events = [emitted].flat().map(({ eventName, data, options = {} }) => ({
      id: newId("job"),
      name: eventName,
      data,
      options,
    }))
    await publishEvent.enqueueAll(this.activeManager_, events)
    return events.map(({ name, ...event }) => ({ ...event, event_name: name }) as StagedJob)
  }
}
