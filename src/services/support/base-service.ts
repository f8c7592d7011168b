import { TransactionBaseService } from "@medusajs/medusa"
import { Lifetime } from "awilix"
import type { Container } from "./container"

/** The base of the services that extend none of Medusa's. */
export abstract class BaseService extends TransactionBaseService {
  static LIFE_TIME = Lifetime.SCOPED
  declare protected readonly __container__: Container

  constructor(container: Container) {
    super(container)
  }

  protected async emit(event: string, data: object): Promise<void> {
    await this.__container__.eventBusService.withTransaction(this.activeManager_).emit(event, data)
  }
}
