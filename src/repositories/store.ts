import { StoreRepository as MedusaStoreRepository } from "@medusajs/medusa/dist/repositories/store"
import { withDirectStatements } from "../platform/database/records/direct-repository"

export default withDirectStatements(MedusaStoreRepository).extend({
  /**
   * Adds the marketplace's currencies to one store, or to every store. Staff can enter prices only
   * in their own store's currencies.
   */
  async shareMarketplaceCurrencies(storeId?: string): Promise<void> {
    await this.query(
      `INSERT INTO store_currencies (store_id, currency_code)
       SELECT store.id, shared.currency_code FROM store, store_currencies shared
       WHERE shared.store_id = (SELECT id FROM store WHERE is_default)
         AND ($1::text IS NULL OR store.id = $1)
       ON CONFLICT DO NOTHING`,
      [storeId],
    )
  },
})
