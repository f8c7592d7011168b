import type { EntityManager } from "typeorm"
import { boundTo } from "./uses"

/** A service's class, which stands for whatever is registered under its name, or the name itself. */
export type ServiceKey<T> = string | { name: string; prototype: T }

export const nameOf = (key: ServiceKey<unknown>): string =>
  typeof key === "string" ? key : key.name.replace(/^./, (first) => first.toLowerCase())

/** What code outside a service is given to work with. In a hook, all of it is in the caller's transaction. */
export interface Context {
  manager: EntityManager
  use<T>(service: ServiceKey<T>): T
  has(service: string): boolean
  /** Runs work in a transaction: the one that this context is in, or else a new one. */
  atomically<T>(work: (context: Context) => Promise<T>): Promise<T>
}

/** `cradle` is the container as a service's constructor gets it. */
export function contextOf(cradle: object, transaction?: EntityManager): Context {
  const context: Context = {
    manager: transaction ?? Reflect.get(cradle, "manager"),
    use: (service) => boundTo(transaction, Reflect.get(cradle, nameOf(service))),
    has: (service) => Object.hasOwn(cradle, service),
    atomically: (work) =>
      transaction
        ? work(context)
        : context.manager.transaction((own) => work(contextOf(cradle, own))),
  }
  return context
}

/** The context of a service, in the transaction that the service is in. */
export const contextOfService = (service: object): Context =>
  contextOf(Reflect.get(service, "__container__"), Reflect.get(service, "transactionManager_"))
