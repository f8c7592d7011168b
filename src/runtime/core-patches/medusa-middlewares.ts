import { createRequire } from "node:module"
import { isDeepStrictEqual } from "node:util"
import type { Express, RequestHandler } from "express"
import { SetupError } from "../../platform/errors"
import { layersOf } from "./express-layers"

/**
 * Replaces Medusa's session middleware, and removes its request log. Without Redis, Medusa keeps
 * sessions in memory, where a restart loses them. Its request log has no level and no JSON format.
 */
export function replaceSessionsAndRequestLog(app: Express, sessions: RequestHandler): void {
  const layers = layersOf(app)
  const [log, session] = ["logger", "session"].map((name) =>
    layers.find((each) => each.name === name),
  )
  if (!log || !session) throw new SetupError("Medusa's middleware is not where it is expected.")
  Object.assign(session, { handle: sessions })
  layers.splice(layers.indexOf(log), 1)
}

/**
 * Medusa parses the query again after the guards, which would undo their changes to it. Medusa's
 * API loader mounts that query parser, a body parser and its router. This patch removes the query
 * parser.
 */
export function keepCheckedQuery(): void {
  const loader = createRequire(__filename)("@medusajs/medusa/dist/loaders/api")
  const loadApi = loader.default
  loader.default = async (given: { app: Express }): Promise<Express> => {
    const layers = layersOf(given.app)
    const first = layers.length
    await loadApi(given)
    const [, ...rest] = layers.slice(first).map(({ name }) => name)
    if (!isDeepStrictEqual(rest, ["jsonParser", "router"]))
      throw new SetupError("Medusa's middleware is not where it is expected.")
    layers.splice(first, 1)
    return given.app
  }
}
