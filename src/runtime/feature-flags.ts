import loadFeatureFlags from "@medusajs/medusa/dist/loaders/feature-flags"

export const FEATURE_FLAGS = {
  analytics: false,
  product_categories: true,
  tax_inclusive_pricing: true,
}

/** Applies Medusa's feature flags in this process, and returns them. */
export const featureFlags = (): ReturnType<typeof loadFeatureFlags> =>
  loadFeatureFlags({ featureFlags: FEATURE_FLAGS })
