import { setTimeout as sleep } from "node:timers/promises"
import type { MedusaContainer } from "@medusajs/medusa"
import loadMedusa from "@medusajs/medusa/dist/loaders"
import { Lifetime } from "awilix"
import compression from "compression"
import express, { type Express, Router } from "express"
import qs from "qs"
import { actAs, asSystem, VISITOR } from "../../access/actor"
import { isApiPath } from "../../access/routes"
import { isRowSecurityInPlace } from "../../access/row-security"
import { gate } from "../../api/middlewares/gate"
import { handleError } from "../../api/middlewares/handle-error"
import type { Queue } from "../../modules/module"
import { type Context, contextOf } from "../../platform/context"
import { allowDirectStatements } from "../../platform/database/records/support"
import { SetupError } from "../../platform/errors"
import { loadOmittableColumns } from "../../platform/fairness/omission"
import { settings } from "../../platform/settings/settings"
import { keepAddedTotals } from "../core-patches/answer-fields"
import { catchAsyncRoutes } from "../core-patches/async-routes"
import { gateAuthenticate } from "../core-patches/authenticate"
import { bufferRandomIds } from "../core-patches/entity-ids"
import { replaceErrorHandler } from "../core-patches/error-handler"
import { dropEventPoller } from "../core-patches/event-poller"
import { routerFrom } from "../core-patches/express-layers"
import { lockInsteadOfSerializing } from "../core-patches/isolation-level"
import { dropLinkModules } from "../core-patches/link-modules"
import { preferSuitableConnections } from "../core-patches/pool-affinity"
import { loadListsSeparately } from "../core-patches/separate-list-queries"
import { completeLocalEvents } from "../core-patches/local-events"
import { silenceManualProviders, withQuietBoot } from "../core-patches/log-noise"
import { limitMergedMetadata } from "../core-patches/metadata-total"
import { keepCheckedQuery, replaceSessionsAndRequestLog } from "../core-patches/medusa-middlewares"
import { preventPoolStarvation } from "../core-patches/pool-starvation"
import { noteProviderEffects } from "../core-patches/provider-effects"
import { replaceRouteHandlers } from "../core-patches/route-handlers"
import { isolateSingletonTransactions } from "../core-patches/shared-transactions"
import { keepPagesStable } from "../core-patches/stable-pages"
import { dropSubscribers } from "../core-patches/subscribers"
import { neverCacheTaxRates } from "../core-patches/uncached-tax-rates"
import { cacheValidationRules } from "../core-patches/validation-rules"
import { refuseWhatCrashesValidators } from "../core-patches/validator-crashes"
import { nameInvalidFields } from "../core-patches/validator-fields"
import { assemble } from "../extensions"
import { replacePluginLoader } from "../extensions/load"
import { loadTranslations } from "../extensions/messages"
import { warnIfEmpty } from "../extensions/plugin-warnings"
import { warnAboutUndeclared } from "../extensions/undeclared"
import { refusal } from "../refusals"
import { privateByDefault } from "./cache-control"
import { deadline } from "./deadline"
import { health } from "./health"
import { logRequests } from "./logs"
import { sessions } from "./sessions"
import { staticFiles } from "./static-files"

const SHUTDOWN_MS = 5000

export interface Marketplace {
  app: Express
  /** The health and metrics routes, which are the only part of `app` that a worker serves. */
  probes: Router
  context: Context
  queues: Queue[]
  shutdown(): Promise<void>
}

function patchMedusa(): void {
  isolateSingletonTransactions()
  // The connection is chosen last, after any wait for a permit, so this patch comes first.
  preferSuitableConnections()
  preventPoolStarvation()
  noteProviderEffects()
  loadListsSeparately()
  limitMergedMetadata()
  keepPagesStable()
  keepCheckedQuery()
  keepAddedTotals()
  lockInsteadOfSerializing()
  gateAuthenticate()
  replaceErrorHandler()
  refuseWhatCrashesValidators()
  nameInvalidFields()
  silenceManualProviders()
  dropSubscribers()
  dropLinkModules()
  dropEventPoller()
  completeLocalEvents()
  neverCacheTaxRates()
  bufferRandomIds()
  cacheValidationRules()
}

function createApp(probes: Router, early: Router, dashboard: string): Express {
  return express()
    .disable("x-powered-by")
    .set("query parser", (query: string) => qs.parse(query, { arrayLimit: 1000 }))
    .use((_req, _res, next) => actAs(VISITOR, () => next()))
    .use(probes, logRequests, privateByDefault, deadline, early)
    .use(["/store", "/app"], compression())
    .use(staticFiles(dashboard))
}

/**
 * Builds every singleton now. A singleton that a request built would keep that request's scope and
 * user forever.
 */
function buildSingletons(container: MedusaContainer): void {
  for (const [name, { lifetime }] of Object.entries(container.registrations)) {
    if (lifetime === Lifetime.SINGLETON) container.resolve(name)
  }
}

/**
 * Loads Medusa with Markethall's extensions. Fails unless the gate and row-level security are both
 * in place.
 */
export async function boot(dashboard: string): Promise<Marketplace> {
  const { project, extensions: all } = await assemble()
  loadTranslations(all)
  patchMedusa()
  replaceRouteHandlers(all)
  replacePluginLoader(all)
  let context: Context
  const probes = health(() => context)
  // No request to the API may be answered before the guards.
  const early = Router().use((req, _res, next) => next(isApiPath(req.path) ? "router" : undefined))
  const app = createApp(probes, early, dashboard)

  return asSystem("the server starts, and its subscribers serve every store", async () => {
    const { container, prepareShutdown, shutdown } = await withQuietBoot(() =>
      loadMedusa({ directory: project.root, expressApp: app, isTest: false }),
    )
    context = contextOf(container.cradle)
    if (settings().fastPath) await allowDirectStatements(context.manager.connection)
    await loadOmittableColumns(context.manager)
    buildSingletons(container)
    for (const { loaded } of all) loaded?.(context)
    for (const { earlyHandler } of all) if (earlyHandler) early.use(earlyHandler(context))
    if (!(await isRowSecurityInPlace((sql) => context.manager.query(sql)))) {
      throw new SetupError("The database's row-level policies are not in place: run `migrate`.")
    }

    project.plugins.forEach(warnIfEmpty)
    await warnAboutUndeclared(project, context, Object.keys(container.registrations))
    replaceSessionsAndRequestLog(app, sessions())
    catchAsyncRoutes(app)
    app.set("trust proxy", settings().trustedProxies)

    app.use((req, _res, next) =>
      next(refusal("route_not_found", { method: req.method, path: req.path })),
    )
    app.use(handleError)
    app.locals.guardedRoutes = routerFrom(app, gate)
    return {
      app,
      probes,
      context,
      queues: all.flatMap(({ queues = [] }) => queues),
      async shutdown() {
        // Medusa's shutdown waits for Redis, which may be unreachable.
        await Promise.race([prepareShutdown().then(shutdown), sleep(SHUTDOWN_MS)])
      },
    }
  })
}
