import type { Express, RequestHandler } from "express"
import { SetupError } from "../../platform/errors"
import { layersOf } from "./express-layers"

/**
 * Without Redis, Medusa keeps sessions in memory, where a restart loses them, and its request
 * log has no level and no JSON. Markethall brings its own of both.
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

/** Medusa parses the query anew after the guards, which would undo what they made of it. */
export function keepCheckedQuery(app: Express): void {
  const layers = layersOf(app)
  const index = layers.findIndex(({ handle }) => String(handle).includes("queryParamsStr"))
  if (index < 0) throw new SetupError("Medusa's middleware is not where it is expected.")
  layers.splice(index, 1)
}
