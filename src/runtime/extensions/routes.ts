import fs from "node:fs"
import path from "node:path"
import type {
  ConfigModule,
  MedusaContainer,
  MiddlewaresConfig,
  MiddlewareService,
} from "@medusajs/medusa"
import { RoutesLoader } from "@medusajs/medusa/dist/loaders/helpers/routing"
import type { RouteVerb } from "@medusajs/medusa/dist/loaders/helpers/routing/types"
import { type Express, type RequestHandler, Router } from "express"
import { isApiPath, type Route } from "../../access/routes"
import { SetupError } from "../../platform/errors"
import { routesIn } from "../core-patches/express-layers"
import { exportsOf, type Extension, withLoadErrors, scriptsIn } from "./extension"

/** An extension's part of the API. */
export interface Api {
  middlewares: RequestHandler[]
  handlers: RequestHandler[]
  /**
   * The routes that could be detected. A file-based route comes with the body parser that it asked
   * for.
   */
  routes: (Route & { parser?: RequestHandler })[]
}

/**
 * Medusa's loader of `api/`, changed to collect the middlewares and the routes separately, and to
 * mount neither.
 */
class FileRoutes extends RoutesLoader {
  readonly api: Api = { middlewares: [], handlers: [], routes: [] }

  constructor(
    private readonly extension: Extension,
    configModule: ConfigModule,
  ) {
    const app = { use: (_path: string, router: Router) => this.api.handlers.push(router) }
    super({
      app: app as unknown as Express,
      rootDir: path.join(extension.folder, "api"),
      configModule,
    })
  }

  /**
   * Under /admin and /store, the guards parse the body. A later parser is not mounted, because it
   * could produce a body that the guards have not checked.
   */
  override applyBodyParserMiddleware(path: string, method: RouteVerb): void {
    const router = this.router
    const parser = Router()
    this.router = parser
    super.applyBodyParserMiddleware(path, method)
    this.router = isApiPath(path) ? router : router.use(parser)
    this.api.routes.push({ method, path, parser })
  }

  /**
   * Medusa authenticates before the middlewares. Markethall's middlewares include the gate, which
   * has to come first, so for them this step is deferred.
   */
  override applyRouteSpecificMiddlewares(): void {
    if (this.extension.isThirdParty) super.applyRouteSpecificMiddlewares()
  }

  protected override async registerRoutes(): Promise<void> {
    this.applyErrorHandlerMiddleware()
    this.api.middlewares.push(this.router)
    this.router = Router()
    if (!this.extension.isThirdParty) super.applyRouteSpecificMiddlewares()
    await super.registerRoutes()
  }
}

function scriptAt({ folder }: Extension, name: string): string | undefined {
  const file = path.join(folder, "api", name)
  return [`${file}.js`, path.join(file, "index.js")].find((each) => fs.existsSync(each))
}

/**
 * Supports the older ways in which a plugin adds middlewares and routers to Medusa's own routers.
 */
function joinCoreRouters(container: MedusaContainer, extension: Extension): Route[] {
  const middlewareService = container.resolve<MiddlewareService>("middlewareService")
  const file = scriptAt(extension, "medusa-middleware")
  const { preAuthentication, postAuthentication, preCartCreation } = Object(
    file && exportsOf(file).default,
  )
  const options = extension.options ?? {}
  if (preAuthentication) middlewareService.addPreAuthentication(preAuthentication, options)
  if (postAuthentication) middlewareService.addPostAuthentication(postAuthentication, options)
  if (preCartCreation) middlewareService.addPreCartCreation(preCartCreation)

  return ["admin", "store"].flatMap((area) =>
    scriptsIn(extension, `api/${area}`).flatMap((file) => {
      const name = path.basename(file, ".js")
      const makeRouter = exportsOf(file).default
      if (typeof makeRouter !== "function" || name === "index" || name === "route") return []
      const router = makeRouter()
      middlewareService.addRouter(`${area}/${name}`, router)
      return routesIn(router, `/${area}/${name}`)
    }),
  )
}

export async function loadApi(
  container: MedusaContainer,
  extension: Extension,
  root: string,
): Promise<Api> {
  if (extension.ownsFolder?.("api") === false) return { middlewares: [], handlers: [], routes: [] }
  const index = scriptAt(extension, "index")
  const middlewares = scriptAt(extension, "middlewares")
  if (middlewares) {
    // Medusa's loader would silently skip an invalid file.
    await withLoadErrors(extension, middlewares, () => {
      const { config } = exportsOf<{ config?: MiddlewaresConfig }>(middlewares)
      if (!config && !index) throw new SetupError("It must export a `config`.")
      if (config?.routes?.some(({ matcher }) => !matcher))
        throw new SetupError("Each of its routes needs a `matcher`.")
    })
  }

  return withLoadErrors(extension, "api", async () => {
    const loader = new FileRoutes(extension, container.resolve("configModule"))
    await loader.load()
    const { api } = loader
    const makeRouters = index && exportsOf(index).default
    const routers: RequestHandler[] =
      typeof makeRouters === "function"
        ? [makeRouters(root, extension.options ?? {}) ?? []].flat()
        : []
    api.handlers.unshift(...routers)
    api.routes.push(
      ...routers.flatMap((router) => routesIn(router)),
      ...joinCoreRouters(container, extension),
    )
    return api
  })
}
