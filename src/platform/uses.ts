import { Repository, type EntityManager } from "typeorm"

/** The members that Medusa's `TransactionBaseService` gives every service and strategy. */
interface User {
  __container__: Record<string, unknown>
  transactionManager_?: EntityManager
}

interface Transactional {
  withTransaction?(manager: EntityManager): unknown
}

const bind = <T>(manager: EntityManager, dependency: T): T =>
  dependency instanceof Repository
    ? manager.withRepository(dependency)
    : (((dependency as Transactional | null)?.withTransaction?.(manager) ?? dependency) as T)

/** To bind a service is to construct it anew, with all that it depends on. */
const bound = new WeakMap<EntityManager, Map<unknown, unknown>>()

/** A service or a repository that works in this transaction. Anything else comes back as it is. */
export function boundTo<T>(manager: EntityManager | undefined, dependency: T): T {
  if (!manager) return dependency
  if (!manager.queryRunner) return bind(manager, dependency)
  const known = bound.get(manager) ?? new Map()
  if (!known.has(dependency)) bound.set(manager, known.set(dependency, bind(manager, dependency)))
  return known.get(dependency)
}

/**
 * Names a dependency of a service: the property gives what the container has under its name, bound
 * to the transaction that the service is in when it is read. So read it where it is called, and do
 * not carry it into or out of an `atomicPhase_`.
 *
 * A `detached` one is never bound, for work that goes on after the commit.
 */
export const Uses =
  ({ detached = false } = {}): PropertyDecorator =>
  (prototype, name) => {
    Object.defineProperty(prototype, name, {
      get(this: User) {
        const manager = detached ? undefined : this.transactionManager_
        return boundTo(manager, this.__container__[String(name)])
      },
      // A subclass may assign the same service in its constructor, unbound.
      set: () => undefined,
    })
  }
