import type { EntityManager } from "typeorm"
import { boundTo } from "./uses"

/**
 * Identifies a service by its registered name or by its class. A class resolves to whatever is
 * registered under the class's name, which may be an override.
 */
export type ServiceKey<T> = string | { name: string; prototype: T }

export const nameOf = (key: ServiceKey<unknown>): string =>
  typeof key === "string" ? key : key.name[0].toLowerCase() + key.name.slice(1)

/**
 * Gives code outside a service access to the database and to services. In a hook, the manager and
 * every service are bound to the caller's transaction.
 */
export interface Context {
  manager: EntityManager
  use<T>(service: ServiceKey<T>): T
  has(service: string): boolean
  /** Runs work in this context's transaction, or in a new transaction if the context has none. */
  atomically<T>(work: (context: Context) => Promise<T>): Promise<T>
}

/**
 * Builds a context from Awilix's `cradle`, the view of the container that a service's constructor
 * gets.
 */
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

/** Builds a context that is bound to a service's current transaction. */
export const contextOfService = (service: object): Context =>
  contextOf(Reflect.get(service, "__container__"), Reflect.get(service, "transactionManager_"))
