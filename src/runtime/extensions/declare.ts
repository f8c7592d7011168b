import { registerOverriddenValidators } from "@medusajs/medusa"
import { BATCH_JOBS } from "../../access/batch-jobs"
import { PAGES } from "../../access/pages"
import { declareRoutes } from "../../access/routes"
import { policiesIn } from "../../access/routes/policy"
import { declareShopperRelations } from "../../access/shopper-relations"
import { declareTables } from "../../access/table-policies"
import { hooks } from "../../modules/all-hooks"
import { SetupError } from "../../platform/errors"
import type { Handler, Hook } from "../../platform/hook"
import { declareJobHandlers } from "../../platform/outbox/handlers"
import type { Extension } from "./extension"

/**
 * Registers each extension's route policies, table rules, pages, job handlers, validators and hook
 * handlers.
 */
export function declareAll(extensions: Extension[]): void {
  for (const {
    routes = [],
    tables = {},
    pages,
    validators = [],
    isThirdParty,
    ...extension
  } of extensions) {
    const policies = Array.isArray(routes) ? routes : policiesIn(routes)
    declareRoutes(policies.map((policy) => ({ ...policy, isThirdParty })))
    declareTables(tables)
    declareShopperRelations(extension.shopperRelations ?? {})
    for (const [path, page] of Object.entries(pages ?? {}))
      PAGES[path.toLowerCase().replace(/\/$/, "")] = page
    Object.assign(BATCH_JOBS, extension.batchJobs)
    declareJobHandlers(extension.outbox ?? [])
    validators.forEach((validator) => registerOverriddenValidators(validator))
    for (const [name, handler] of Object.entries(extension.hooks ?? {})) {
      if (!Object.hasOwn(hooks, name)) {
        throw new SetupError(
          `There is no hook named ${name}. There are ${Object.keys(hooks).join(", ")}.`,
        )
      }
      const hook: Hook<never> = Reflect.get(hooks, name)
      hook.join(handler as Handler<never>)
    }
  }
}
