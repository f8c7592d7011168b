import { contextOfService, type Context } from "./context"

export type Handler<Event> = (event: Event, context: Context) => unknown

/**
 * An extension point in a piece of work. The handlers run one after the other, as the current
 * actor, and inside the work's transaction. A handler that throws rolls back the whole work.
 */
export class Hook<Event> {
  private readonly handlers: Handler<Event>[] = []

  join(handler: Handler<Event>): void {
    this.handlers.push(handler)
  }

  /** Runs the handlers in the transaction of the service `caller`. */
  run(caller: object, event: Event): Promise<void> {
    return this.runIn(contextOfService(caller), event)
  }

  async runIn(context: Context, event: Event): Promise<void> {
    for (const handler of this.handlers) await handler(event, context)
  }
}

/** Handlers for some of a set of hooks, by the hooks' names. */
export type Handlers<Hooks> = {
  [Name in keyof Hooks]?: Hooks[Name] extends Hook<infer Event> ? Handler<Event> : never
}
