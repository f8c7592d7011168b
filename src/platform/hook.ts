import type { EntityManager } from "typeorm"
import { contextOf, type Context } from "./context"

export type Handler<Event> = (event: Event, context: Context) => unknown

/**
 * A place where other code joins a piece of work. Its handlers run one after the other, as whoever
 * is acting, and inside the work's transaction: one that throws undoes all of it.
 */
export class Hook<Event> {
  private readonly handlers: Handler<Event>[] = []

  join(handler: Handler<Event>): void {
    this.handlers.push(handler)
  }

  /** `caller` is the service whose transaction the handlers get. */
  async run(caller: object, event: Event): Promise<void> {
    const transaction: EntityManager | undefined = Reflect.get(caller, "transactionManager_")
    const context = contextOf(Reflect.get(caller, "__container__"), transaction)
    for (const handler of this.handlers) await handler(event, context)
  }
}

/** Handlers for some of a set of hooks, by the hooks' names. */
export type Handlers<Hooks> = {
  [Name in keyof Hooks]?: Hooks[Name] extends Hook<infer Event> ? Handler<Event> : never
}
