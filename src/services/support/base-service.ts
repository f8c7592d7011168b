import { TransactionBaseService, type EventBusService } from "@medusajs/medusa"
import { Lifetime, type LifetimeType } from "awilix"
import { Uses } from "../../platform/uses"
import type { DataOfEvent } from "../../types/events"

/** The base class of the services that do not extend one of Medusa's. */
export abstract class BaseService extends TransactionBaseService {
  static LIFE_TIME: LifetimeType = Lifetime.SCOPED
  @Uses() protected readonly eventBusService!: EventBusService

  constructor(container: object, options?: Record<string, unknown>) {
    super(container, options)
  }

  /** Emits an event. Subscribers receive the event only if the service's transaction commits. */
  protected async emit<Name extends string>(event: Name, data: DataOfEvent<Name>): Promise<void> {
    await this.eventBusService.emit(event, data)
  }
}
