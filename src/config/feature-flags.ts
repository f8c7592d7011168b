import loadFeatureFlags from "@medusajs/medusa/dist/loaders/feature-flags"
import { medusaConfig } from "./medusa"

/** Switches Medusa's flags on in this process, and returns them. */
export const featureFlags = (): ReturnType<typeof loadFeatureFlags> =>
  loadFeatureFlags(medusaConfig())
