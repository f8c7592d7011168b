import { AsyncResource } from "node:async_hooks"
import type { MedusaContainer } from "@medusajs/medusa"
import { asValue } from "awilix"
import type { Express } from "express"
import type { EntityManager } from "typeorm"
import { adoptRoute } from "../../access/routes"
import { gate } from "../../api/middlewares/gate"
import { REQUEST_SCOPE_DEFAULTS, step } from "../../api/support/request"
import { contextOf } from "../../platform/context"
import { SetupError } from "../../platform/errors"
import { Overrides } from "../../platform/overrides"
import { includes, runsFor } from "../core-patches/express-layers"
import { Scheduler } from "../server/schedule"
import { resolveAncestorEntities, loadEntities } from "./entities"
import { exportsOf, type Extension, withLoadErrors, scriptsIn } from "./extension"
import { loadJobs } from "./jobs"
import { warnAboutUncheckedCustomerIds } from "./plugin-warnings"
import { type Api, loadApi } from "./routes"
import { ServiceLoader } from "./services"
import { loadSubscribers } from "./subscribers"

interface LoaderOptions {
  container: MedusaContainer
  app: Express
  rootDirectory: string
}

/** Calls the default export of each script in one of an extension's folders. */
async function runAll(extension: Extension, folder: string, ...args: unknown[]): Promise<void> {
  for (const file of scriptsIn(extension, folder)) {
    await withLoadErrors(extension, file, () => {
      const run = exportsOf(file).default
      return typeof run === "function" && run(...args)
    })
  }
}

/**
 * Binds the request's events to the async context. A middleware that continues from a request
 * event, as multer does, would otherwise lose the actor.
 */
const keepActor = step((req) => (req.emit = AsyncResource.bind(req.emit.bind(req))))

/**
 * Mounts the guards first, and every middleware before every route. If two routes have the same
 * path, the later extension's route answers.
 */
function mount(app: Express, apis: Api[]): void {
  const middlewares = apis.flatMap((api) => api.middlewares)
  if (!includes(middlewares[0], gate)) {
    throw new SetupError("The gate did not load, so the server will not start.")
  }
  app.use(...middlewares, ...apis.toReversed().flatMap((api) => api.handlers))
}

async function loadAll(
  { container, app, rootDirectory }: LoaderOptions,
  extensions: Extension[],
  overrides: Overrides,
): Promise<void> {
  const forEachExtension = async (
    work: (extension: Extension) => Promise<unknown>,
  ): Promise<void> => {
    for (const extension of extensions) {
      const before = container.registrations
      await work(extension)
      for (const [name, resolver] of Object.entries(
        extension.isThirdParty ? container.registrations : {},
      )) {
        if (resolver !== before[name]) overrides.record(name, extension.name)
      }
    }
  }
  const services = new ServiceLoader(container, overrides)
  const apis: Api[] = []

  for (const extension of extensions) extension.options ??= container.resolve("configModule")
  resolveAncestorEntities(container.resolve<EntityManager>("manager").connection)
  container.register({
    overrides: asValue(overrides),
    declarations: asValue(extensions),
    jobSchedulerService: asValue(new Scheduler(contextOf(container.cradle))),
    ...Object.fromEntries(
      Object.entries(REQUEST_SCOPE_DEFAULTS).map(([name, value]) => [name, asValue(value)]),
    ),
  })
  await forEachExtension((extension) => runAll(extension, "setup"))
  await forEachExtension((extension) => services.load(extension))
  await forEachExtension(async (extension) => {
    const api = await loadApi(container, extension, rootDirectory)
    for (const route of api.routes) adoptRoute(route, extension.isThirdParty)
    if (extension.isThirdParty) warnAboutUncheckedCustomerIds(extension, api.routes)
    if (extension.isThirdParty) {
      const own = [...api.middlewares, ...api.handlers]
      overrides.recordInterceptor(extension.name, (path, method) =>
        own.some((each) => runsFor(each, { method, path })),
      )
      if (api.middlewares.length) api.middlewares.unshift(keepActor)
    }
    apis.push(api)
  })
  await forEachExtension((extension) => loadSubscribers(container, extension))
  await forEachExtension((extension) =>
    runAll(extension, "loaders", container, extension.options ?? {}),
  )
  await forEachExtension((extension) => loadJobs(container, extension))
  mount(app, apis)
}

/**
 * Replaces Medusa's plugin loader, which loads all plugins at once in no fixed order, and continues
 * when one fails. This loader takes the extensions in order, and loads each kind of file for all of
 * them before the next kind.
 */
export function replacePluginLoader(extensions: Extension[]): void {
  const overrides = new Overrides()
  const loader = (name: string): Record<string, unknown> =>
    exportsOf(`@medusajs/medusa/dist/loaders/${name}`)
  loader("models").default = () => undefined
  Object.assign(loader("plugins"), {
    registerPluginModels: ({ container }: LoaderOptions) =>
      loadEntities(container, extensions, overrides),
    default: (given: LoaderOptions) => loadAll(given, extensions, overrides),
  })
}
