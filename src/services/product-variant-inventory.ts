import { ProductVariantInventoryService as MedusaProductVariantInventoryService } from "@medusajs/medusa"
import { ProductVariantService } from "@medusajs/medusa"
import { Lifetime } from "awilix"

/**
 * Medusa reads a variant's stock and writes back the sum, so that changes at the same moment undo
 * each other. Here each is one UPDATE. Markethall does not use Medusa's inventory module.
 */
export default class ProductVariantInventoryService extends MedusaProductVariantInventoryService {
  static LIFE_TIME = Lifetime.SCOPED

  override reserveQuantity(variantId: string, quantity: number): Promise<void> {
    return this.addStock(variantId, -quantity)
  }

  override deleteReservationsByLineItem(
    _lineIds: string | string[],
    variantId: string,
    quantity: number,
  ): Promise<void> {
    return this.addStock(variantId, quantity)
  }

  override adjustInventory(variantId: string, _location: string, quantity: number): Promise<void> {
    return this.addStock(variantId, quantity)
  }

  /** Everything that changes several variants locks them first, by id, and so cannot deadlock. */
  async lockVariants(ids: (string | null)[]): Promise<void> {
    await this.activeManager_.query(
      "SELECT 1 FROM product_variant WHERE id = ANY($1) ORDER BY id FOR NO KEY UPDATE",
      [ids],
    )
  }

  private addStock(id: string, quantity: number): Promise<void> {
    return this.atomicPhase_(async (manager) => {
      const [[variant]] = await manager.query(
        `UPDATE product_variant SET inventory_quantity = inventory_quantity + $2, updated_at = now()
         WHERE id = $1 AND manage_inventory RETURNING id, product_id`,
        [id, quantity],
      )
      if (!variant) return
      await this.eventBusService_
        .withTransaction(manager)
        .emit(ProductVariantService.Events.UPDATED, { ...variant, fields: ["inventory_quantity"] })
    })
  }
}
