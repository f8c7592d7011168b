import type { Store, User } from "@medusajs/medusa"
import { AsyncContext } from "../platform/async-context"

export type Actor =
  | { kind: "staff"; user: User; storeId: string }
  | { kind: "super-admin"; user: User }
  /** A shopper, or anyone else who is not signed in to the dashboard. */
  | { kind: "visitor" }
  | { kind: "system"; purpose: string }

export const VISITOR: Actor = { kind: "visitor" }

// The actor follows the async call chain instead of living in the container, for two reasons.
// Medusa's singletons keep the container that first built them, and the database connection has to
// know the actor too.
const storage = new AsyncContext<Actor>()

export function actorFor(user: User): Actor {
  if (user.store_id === undefined) throw new Error(`User ${user.id} was loaded without store_id`)
  return user.store_id === null
    ? { kind: "super-admin", user }
    : { kind: "staff", user, storeId: user.store_id }
}

/**
 * Returns a copy of a super-admin that has only the rights of one store's admin. The id and the
 * name stay the same.
 */
export const asAdminOf = (user: User, store: Store): User =>
  Object.assign(Object.create(user.constructor.prototype), user, {
    store,
    store_id: store.id,
    role: "admin",
  })

export function currentActor(): Actor {
  const actor = storage.get()
  if (!actor) throw new Error("Nobody is acting: run this code inside actAs() or asSystem()")
  return actor
}

export const actAs = <T>(actor: Actor, work: () => T): T => storage.run(actor, work)

/** Runs work that may see and change every store, also in the middle of a staff transaction. */
export const asSystem = <T>(purpose: string, work: () => T): T =>
  actAs({ kind: "system", purpose }, work)

export function actingUser(): User | undefined {
  const actor = currentActor()
  return "user" in actor ? actor.user : undefined
}

/**
 * Returns the id of the store that the actor is confined to, or undefined unless staff are acting.
 */
export function actingStoreId(): string | undefined {
  const actor = currentActor()
  return actor.kind === "staff" ? actor.storeId : undefined
}

export const isVisitor = (): boolean => currentActor().kind === "visitor"
