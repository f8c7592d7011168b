import {
  CustomerService as MedusaCustomerService,
  type Customer,
  type EventBusService,
  type FindConfig,
} from "@medusajs/medusa"
import type {
  CreateCustomerInput,
  UpdateCustomerInput,
} from "@medusajs/medusa/dist/types/customers"
import { Lifetime } from "awilix"
import { accountsSpelled } from "../access/kept-spellings"
import { hashPassword } from "../access/passwords"
import { signOut } from "../access/sign-outs"
import { normalizeEmail } from "../platform/text/email-addresses"
import { Uses } from "../platform/uses"
import { savingRecord } from "./support/saving"

export default class CustomerService extends MedusaCustomerService {
  static LIFE_TIME = Lifetime.SCOPED
  @Uses() protected readonly callersSignIns!: string[]
  @Uses() protected readonly eventBusService!: EventBusService

  override create(input: CreateCustomerInput): Promise<Customer> {
    const email = normalizeEmail(input.email)
    return this.saving({ ...input, email }, (rest) => super.create(rest))
  }

  override retrieveByEmail(email: string, config?: FindConfig<Customer>): Promise<Customer> {
    return super.retrieveByEmail(normalizeEmail(email), config)
  }

  override retrieveUnregisteredByEmail(
    email: string,
    config?: FindConfig<Customer>,
  ): Promise<Customer> {
    return super.retrieveUnregisteredByEmail(normalizeEmail(email), config)
  }

  override async retrieveRegisteredByEmail(
    email: string,
    config?: FindConfig<Customer>,
  ): Promise<Customer> {
    const [kept] = await accountsSpelled(this.activeManager_, "customer", email)
    return kept
      ? this.retrieve(kept.id, config)
      : super.retrieveRegisteredByEmail(normalizeEmail(email), config)
  }

  override listByEmail(email: string, config?: FindConfig<Customer>): Promise<Customer[]> {
    return super.listByEmail(normalizeEmail(email), config)
  }

  /**
   * A new password revokes every sign-in except the one that made the change. A password reset has
   * no sign-in, so it revokes them all.
   */
  override update(id: string, input: UpdateCustomerInput): Promise<Customer> {
    return this.atomicPhase_(async (manager) => {
      const changes = input.email ? { ...input, email: normalizeEmail(input.email) } : input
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
