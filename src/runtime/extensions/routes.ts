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
import { exportsOf, type Extension, loading, scriptsIn } from "./extension"

/** An extension's part of the API. */
export interface Api {
  middlewares: RequestHandler[]
  handlers: RequestHandler[]
  /** Whether it has code that may stand before other extensions' routes. */
  mayIntercept?: boolean
  /** Those that could be made out. A file's route comes with the body parser that it has asked for. */
  routes: (Route & { parser?: RequestHandler })[]
}

/** Medusa's loader of `api/`, made to part the middlewares from the routes and to mount neither. */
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

  /** In the API the guards read the body. A later parser could bring one that they have not seen. */
  override applyBodyParserMiddleware(path: string, method: RouteVerb): void {
    const [router, parser] = [this.router, Router()]
    this.router = parser
    super.applyBodyParserMiddleware(path, method)
    this.router = isApiPath(path) ? router : router.use(parser)
    this.api.routes.push({ method, path, parser })
  }

  /** Medusa authenticates before the middlewares. Ours hold the gate, which nothing may come before. */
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

/** The ways into Medusa's own routers that older plugins take. */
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
      const [name, makeRouter] = [path.basename(file, ".js"), exportsOf(file).default]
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
  if (extension.takes?.("api") === false) return { middlewares: [], handlers: [], routes: [] }
  const [index, middlewares] = [scriptAt(extension, "index"), scriptAt(extension, "middlewares")]
  if (middlewares) {
    // Medusa's loader would pass over it in silence.
    await loading(extension, middlewares, () => {
      const { config } = exportsOf<{ config?: MiddlewaresConfig }>(middlewares)
      if (!config && !index) throw new SetupError("It must export a `config`.")
      if (config?.routes?.some(({ matcher }) => !matcher))
        throw new SetupError("Each of its routes needs a `matcher`.")
    })
  }

  return loading(extension, "api", async () => {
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
    return { ...api, mayIntercept: Boolean(middlewares ?? index) }
  })
}
