import { createRequire, Module } from "node:module"

const nothing = (): void => undefined

/**
 * Merely importing Medusa's telemetry switches it on, whatever its environment variable says, and
 * has it fork a sender at exit. So whoever imports it gets a module that does nothing.
 */
export function disableTelemetry(): void {
  const fromMedusa = createRequire(require.resolve("@medusajs/medusa"))
  const file = fromMedusa.resolve("medusa-telemetry")
  fromMedusa.cache[file] = Object.assign(new Module(file), {
    loaded: true,
    exports: {
      track: nothing,
      trackFeatureFlag: nothing,
      trackInstallation: nothing,
      setTelemetryEnabled: nothing,
    },
  })
}
