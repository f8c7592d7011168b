import type { Express } from "express"
import { SetupError } from "../../platform/errors"
import { layersOf } from "./express-layers"

/**
 * Medusa carries on without the project's middleware if that fails to load, and mounts the routers
 * of plugins in whatever order they finish. This makes sure that the guards are there, and first.
 */
export function putGuardsFirst(app: Express, guards: object, layersBeforeMedusa: number): void {
  const layers = layersOf(app)
  const own = layers.findIndex(({ handle }) => handle.stack?.some((each) => each.handle === guards))
  if (own < 0) throw new SetupError("The gate did not load, so the server will not start.")
  const first = layers.findIndex(({ handle }, index) => index >= layersBeforeMedusa && handle.stack)
  layers.splice(first, 0, ...layers.splice(own, 1))
}
