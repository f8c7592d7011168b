import { coreHooks } from "../services/support/hooks"

type CoreHooks = typeof coreHooks

/** The types of all hooks. A module that offers hooks adds theirs by declaration merging. */
export interface AllHooks extends CoreHooks {}

/**
 * Every hook, by the name that declarations use for it. A loader can also `join` a hook directly.
 */
export const hooks = { ...coreHooks } as AllHooks

/** Lets other modules and projects join a module's hooks. */
export function offerHooks<Offered extends object>(offered: Offered): Offered {
  Object.assign(hooks, offered)
  return offered
}
