import { createRequire } from "node:module"

/**
 * Medusa's telemetry decides at import whether to fork a sender at exit, by a file in the home
 * folder and not by its own environment variable. It also queues events on disk when it is off.
 */
export function disableTelemetry(): void {
  const fromMedusa = createRequire(require.resolve("@medusajs/medusa"))
  const { prototype } = fromMedusa("medusa-telemetry/dist/telemeter").default
  prototype.isTrackingEnabled = (): boolean => false
  prototype.track = (): void => undefined
}
