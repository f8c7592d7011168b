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
 * Unlike the bus on Redis, the local one does not tell a subscriber the event's name, and has no
 * subscribers to `*`, which is how notification providers are called.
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
