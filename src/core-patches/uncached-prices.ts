import { TaxProviderService } from "@medusajs/medusa"
import PriceSelectionStrategy from "@medusajs/medusa/dist/strategies/price-selection"

const NO_CACHE = { get: async () => null, set: async () => {}, invalidate: async () => {} }

/**
 * Medusa keeps prices and tax rates in its cache for a while, whatever is changed meanwhile and
 * whoever asked. Staff see fewer price lists than shoppers do, so one would get the other's view.
 */
export function neverCachePrices(): void {
  for (const { prototype } of [PriceSelectionStrategy, TaxProviderService]) {
    Object.defineProperty(prototype, "cacheService_", { get: () => NO_CACHE, set: () => undefined })
  }
}
