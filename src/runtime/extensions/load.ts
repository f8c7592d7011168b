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
import { includes } from "../core-patches/express-layers"
import { Scheduler } from "../server/schedule"
import { resolveAncestorEntities, loadEntities } from "./entities"
import { exportsOf, type Extension, loading, scriptsIn } from "./extension"
import { loadJobs } from "./jobs"
import { warnOfOpenCustomerIds } from "./plugin-warnings"
import { type Api, loadApi } from "./routes"
import { ServiceLoader } from "./services"
import { loadSubscribers } from "./subscribers"

interface Loading {
  container: MedusaContainer
  app: Express
  rootDirectory: string
}

/** Calls the default export of each script in one of an extension's folders. */
async function runAll(extension: Extension, folder: string, ...args: unknown[]): Promise<void> {
  for (const file of scriptsIn(extension, folder)) {
    await loading(extension, file, () => {
      const run = exportsOf(file).default
      return typeof run === "function" && run(...args)
    })
  }
}

/** A middleware that goes on from an event of the request, as multer does, would lose who is acting. */
const keepActor = step((req) => (req.emit = AsyncResource.bind(req.emit.bind(req))))

/**
 * The guards come first, and every middleware before every route. Of two routes with one path, that
 * of the later extension answers.
 */
function mount(app: Express, apis: Api[]): void {
  const middlewares = apis.flatMap((api) => api.middlewares)
  if (!includes(middlewares[0], gate)) {
    throw new SetupError("The gate did not load, so the server will not start.")
  }
  app.use(...middlewares, ...apis.toReversed().flatMap((api) => api.handlers))
}

async function loadAll(
  { container, app, rootDirectory }: Loading,
  extensions: Extension[],
  overrides: Overrides,
): Promise<void> {
  const inTurn = async (work: (extension: Extension) => Promise<unknown>): Promise<void> => {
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
  await inTurn((extension) => runAll(extension, "setup"))
  await inTurn((extension) => services.load(extension))
  await inTurn(async (extension) => {
    const api = await loadApi(container, extension, rootDirectory)
    for (const route of api.routes) adoptRoute(route, extension.isThirdParty)
    if (extension.isThirdParty) warnOfOpenCustomerIds(extension, api.routes)
    if (extension.isThirdParty && api.middlewares.length) api.middlewares.unshift(keepActor)
    if (extension.isThirdParty && api.mayIntercept) overrides.record("middlewares", extension.name)
    apis.push(api)
  })
  await inTurn((extension) => loadSubscribers(container, extension))
  await inTurn((extension) => runAll(extension, "loaders", container, extension.options ?? {}))
  await inTurn((extension) => loadJobs(container, extension))
  mount(app, apis)
}

/**
 * Medusa loads its plugins all at once, in no fixed order, and carries on when one fails. In place of
 * that, these are loaded one after the other, and each kind of file for all of them before the next.
 */
export function replacePluginLoader(extensions: Extension[]): void {
  const overrides = new Overrides()
  const loader = (name: string): Record<string, unknown> =>
    exportsOf(`@medusajs/medusa/dist/loaders/${name}`)
  loader("models").default = () => undefined
  Object.assign(loader("plugins"), {
    registerPluginModels: ({ container }: Loading) =>
      loadEntities(container, extensions, overrides),
    default: (given: Loading) => loadAll(given, extensions, overrides),
  })
}
