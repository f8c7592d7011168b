import { registerOverriddenValidators, type MedusaContainer } from "@medusajs/medusa"
import loadMedusa from "@medusajs/medusa/dist/loaders"
import { Lifetime } from "awilix"
import express, { type Express } from "express"
import { MedusaError } from "medusa-core-utils"
import qs from "qs"
import { VISITOR, actAs, asSystem } from "../access/actor"
import { isRowSecurityInPlace } from "../access/row-security"
import { guards } from "../api/middlewares"
import { handleError } from "../api/middlewares/handle-error"
import * as validators from "../api/validators/medusa"
import { PACKAGE_ROOT } from "../config/paths"
import { settings } from "../config/settings"
import { addStoreToAnswers } from "../core-patches/answer-fields"
import { dropBatchSubscriber } from "../core-patches/batch-subscriber"
import { preferExtendedEntities } from "../core-patches/entity-names"
import { replaceErrorHandler } from "../core-patches/error-handler"
import { layersOf } from "../core-patches/express-layers"
import { putGuardsFirst } from "../core-patches/guards-first"
import { keepSpareConnections } from "../core-patches/pool-starvation"
import {
  logRequestsOnlyIfAsked,
  silenceManualProviders,
  withQuietBoot,
} from "../core-patches/log-noise"
import { keepTransactionsApart } from "../core-patches/shared-transactions"
import { hardenStripePlugin } from "../core-patches/stripe-plugin"
import { refuseWhatCrashesValidators } from "../core-patches/validator-crashes"
import { SetupError } from "../errors"
import type { Container } from "../services/support/container"
import { staticFiles } from "./static-files"

export interface Marketplace {
  app: Express
  services: Container
  shutdown(): Promise<void>
}

function patchMedusa(): void {
  keepTransactionsApart()
  keepSpareConnections(settings().databasePoolSize)
  replaceErrorHandler()
  refuseWhatCrashesValidators()
  addStoreToAnswers()
  silenceManualProviders()
  dropBatchSubscriber()
  if (settings().stripe) hardenStripePlugin()
  Object.values(validators).forEach(registerOverriddenValidators)
}

function createApp(): Express {
  return express()
    .disable("x-powered-by")
    .set("query parser", (query: string) => qs.parse(query, { arrayLimit: 1000 }))
    .use((_req, _res, next) => actAs(VISITOR, () => next()))
    .use(staticFiles())
}

/** A singleton that a request built would keep that request's scope, and its user, for good. */
function buildSingletons(container: MedusaContainer): void {
  for (const [name, { lifetime }] of Object.entries(container.registrations)) {
    if (lifetime === Lifetime.SINGLETON) container.resolve(name)
  }
}

/** Loads Medusa with Markethall's extensions, and fails unless every wall between stores is up. */
export async function boot(): Promise<Marketplace> {
  patchMedusa()
  const app = createApp()
  const layersBeforeMedusa = layersOf(app).length

  return asSystem("the server starts, and then works off its events", async () => {
    const { container, shutdown } = await withQuietBoot(() =>
      loadMedusa({ directory: PACKAGE_ROOT, expressApp: app, isTest: false }),
    )
    const services: Container = container.cradle
    preferExtendedEntities(services.manager.connection)
    buildSingletons(container)
    putGuardsFirst(app, guards, layersBeforeMedusa)
    if (!(await isRowSecurityInPlace((sql) => services.manager.query(sql)))) {
      throw new SetupError("The database's row-level policies are not in place: run `migrate`.")
    }

    logRequestsOnlyIfAsked(app)
    app.set("trust proxy", settings().trustedProxies)
    app.use((req, _res, next) =>
      next(new MedusaError(MedusaError.Types.NOT_FOUND, `No route for ${req.method} ${req.path}`)),
    )
    app.use(handleError)
    return {
      app,
      services,
      shutdown: () => {
        // Medusa's event poller would warn that the database has gone.
        services.logger.setLogLevel("error")
        return shutdown()
      },
    }
  })
}
