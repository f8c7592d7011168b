import {
  CustomerService as MedusaCustomerService,
  type Customer,
  type EventBusService,
} from "@medusajs/medusa"
import type {
  CreateCustomerInput,
  UpdateCustomerInput,
} from "@medusajs/medusa/dist/types/customers"
import { Lifetime } from "awilix"
import { hashPassword } from "../access/passwords"
import { signOut } from "../access/sign-outs"
import { Uses } from "../platform/uses"
import { savingRecord } from "./support/saving"

export default class CustomerService extends MedusaCustomerService {
  static LIFE_TIME = Lifetime.SCOPED
  @Uses() protected readonly callersSignIns!: string[]
  @Uses() protected readonly eventBusService!: EventBusService

  override create(input: CreateCustomerInput): Promise<Customer> {
    return this.saving(input, (rest) => super.create(rest))
  }

  /**
   * A new password revokes every sign-in except the one that made the change. A password reset has
   * no sign-in, so it revokes them all.
   */
  override update(id: string, input: UpdateCustomerInput): Promise<Customer> {
    return this.atomicPhase_(async (manager) => {
      const changes = input.email ? { ...input, email: input.email.toLowerCase() } : input
      const customer = await this.saving(changes, (rest) => super.update(id, rest))
      if (input.password) await signOut(manager, "customer", id, this.callersSignIns)
      return customer
    })
  }

  /**
   * Medusa does not await the event that it emits, so the event can miss the transaction and the
   * email is lost. This override captures the event's promise and awaits it.
   */
  override generateResetPasswordToken(id: string): Promise<string> {
    return this.atomicPhase_(async (manager) => {
      let emitted: unknown
      const emit = (event: string, data: object): unknown =>
        (emitted = this.eventBusService.emit(event, data))
      const capturingService = Object.assign(this.withTransaction(manager), {
        eventBusService_: { withTransaction: () => ({ emit }) },
      })
      const token = await MedusaCustomerService.prototype.generateResetPasswordToken.call(
        capturingService,
        id,
      )
      await emitted
      return token
    })
  }

  override hashPassword_(password: string): Promise<string> {
    return hashPassword(password)
  }

  private saving<T extends object>(
    input: T,
    save: (rest: T) => Promise<Customer>,
  ): Promise<Customer> {
    return this.atomicPhase_(() => savingRecord(this, "customer", input, save))
  }
}
