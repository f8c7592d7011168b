import { CustomerService as MedusaCustomerService, type Customer } from "@medusajs/medusa"
import type {
  CreateCustomerInput,
  UpdateCustomerInput,
} from "@medusajs/medusa/dist/types/customers"
import { Lifetime } from "awilix"
import type { Container } from "./support/container"

export default class CustomerService extends MedusaCustomerService {
  static LIFE_TIME = Lifetime.SCOPED
  declare protected readonly __container__: Container

  override create(input: CreateCustomerInput): Promise<Customer> {
    return this.saving(input, (rest) => super.create(rest))
  }

  override update(id: string, input: UpdateCustomerInput): Promise<Customer> {
    return this.saving(input, (rest) => super.update(id, rest))
  }

  private saving<T extends object>(
    input: T,
    save: (rest: T) => Promise<Customer>,
  ): Promise<Customer> {
    return this.atomicPhase_((manager) =>
      this.__container__.customFieldService.withTransaction(manager).along("customer", input, save),
    )
  }
}
