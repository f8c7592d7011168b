import { TaxProviderService } from "@medusajs/medusa"

const NO_CACHE = { get: async () => null, set: async () => {}, invalidate: async () => {} }

/**
 * Turns off Medusa's cache of tax rates, which is not invalidated when a rate changes, and is
 * shared by all actors.
 */
export function neverCacheTaxRates(): void {
  Object.defineProperty(TaxProviderService.prototype, "cacheService_", {
    get: () => NO_CACHE,
    set: () => undefined,
  })
}
