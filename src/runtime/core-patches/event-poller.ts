import { EventBusService } from "@medusajs/medusa"

/**
 * Turns off Medusa's poller of staged events, which the outbox replaces. That poller takes no lock,
 * so each process would publish every event, and it stops permanently at its first error.
 */
export function dropEventPoller(): void {
  EventBusService.prototype.startEnqueuer = () => undefined
}
