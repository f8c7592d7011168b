import { Repository, type EntityManager } from "typeorm"

/** The members that Medusa's `TransactionBaseService` gives every service and strategy. */
interface ServiceMembers {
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

/**
 * Caches the bound dependencies of each transaction, because binding a service constructs it and
 * all of its dependencies again.
 */
const bound = new WeakMap<EntityManager, Map<unknown, unknown>>()

/** Binds a service or a repository to a transaction. Any other dependency is returned unchanged. */
export function boundTo<T>(manager: EntityManager | undefined, dependency: T): T {
  if (!manager) return dependency
  if (!manager.queryRunner) return bind(manager, dependency)
  const known = bound.get(manager) ?? new Map()
  if (!known.has(dependency)) bound.set(manager, known.set(dependency, bind(manager, dependency)))
  return known.get(dependency)
}

/**
 * Injects a dependency into a service. The property returns whatever the container has registered
 * under the property's name, bound to the service's transaction at the time of the read. So read
 * the property at each call, and do not carry its value into or out of an `atomicPhase_`.
 *
 * A `detached` dependency is never bound, which suits work that continues after the commit.
 */
export const Uses =
  ({ detached = false } = {}): PropertyDecorator =>
  (prototype, name) => {
    Object.defineProperty(prototype, name, {
      get(this: ServiceMembers) {
        const manager = detached ? undefined : this.transactionManager_
        return boundTo(manager, this.__container__[String(name)])
      },
      // A subclass may assign the unbound service in its constructor. That assignment is ignored.
      set: () => undefined,
    })
  }
