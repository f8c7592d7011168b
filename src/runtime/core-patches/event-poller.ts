import { EventBusService } from "@medusajs/medusa"

/**
 * Medusa's poller takes no lock, so that each process would hand on every event, and it ends for good
 * at its first error. The outbox replaces it.
 */
export function dropEventPoller(): void {
  EventBusService.prototype.startEnqueuer = () => undefined
}
