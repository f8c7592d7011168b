import { TaxProviderService } from "@medusajs/medusa"

const NO_CACHE = { get: async () => null, set: async () => {}, invalidate: async () => {} }

/** Medusa keeps tax rates in its cache for a while, whatever is changed meanwhile and whoever asked. */
export function neverCacheTaxRates(): void {
  Object.defineProperty(TaxProviderService.prototype, "cacheService_", {
    get: () => NO_CACHE,
    set: () => undefined,
  })
}
