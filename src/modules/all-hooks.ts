import { coreHooks } from "../services/support/hooks"

type CoreHooks = typeof coreHooks

/** A module that offers hooks adds their types here. */
export interface AllHooks extends CoreHooks {}

/** Every hook, by the name that declarations know it by. A loader can `join` one too. */
export const hooks = { ...coreHooks } as AllHooks

/** Lets other modules and projects join a module's hooks. */
export function offerHooks<Offered extends object>(offered: Offered): Offered {
  Object.assign(hooks, offered)
  return offered
}
