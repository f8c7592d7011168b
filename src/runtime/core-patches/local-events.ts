import type { EventEmitter } from "node:events"
import { createRequire } from "node:module"

interface Event {
  eventName: string
  data?: unknown
}

interface Bus {
  eventEmitter_: EventEmitter
  emit(events: string | Event[], data?: unknown): Promise<void>
}

/**
 * Makes the local event bus behave like the Redis bus. Medusa's local bus does not pass the event's
 * name to a subscriber, and does not call the subscribers of `*`, which include the notification
 * providers.
 */
export function completeLocalEvents(): void {
  const { prototype } = createRequire(__filename)(
    "@medusajs/event-bus-local/dist/services/event-bus-local",
  ).default
  prototype.emit = async function (
    this: Bus,
    events: string | Event[],
    data?: unknown,
  ): Promise<void> {
    for (const event of typeof events === "string" ? [{ eventName: events, data }] : events) {
      for (const name of [event.eventName, "*"])
        this.eventEmitter_.emit(name, event.data, event.eventName)
    }
  }
}
