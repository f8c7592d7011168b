import { createRequire, Module } from "node:module"

const noop = (): void => undefined

/**
 * Replaces Medusa's telemetry with a module that does nothing. Merely importing the real module
 * turns it on, whatever its environment variable says, and makes it fork a sender at exit.
 */
export function disableTelemetry(): void {
  const fromMedusa = createRequire(require.resolve("@medusajs/medusa"))
  const file = fromMedusa.resolve("medusa-telemetry")
  fromMedusa.cache[file] = Object.assign(new Module(file), {
    loaded: true,
    exports: {
      track: noop,
      trackFeatureFlag: noop,
      trackInstallation: noop,
      setTelemetryEnabled: noop,
    },
  })
}
