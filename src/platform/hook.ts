import { contextOfService, type Context } from "./context"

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
