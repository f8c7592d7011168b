import {
  ProductVariantInventoryService as MedusaProductVariantInventoryService,
  ProductVariantService,
  type LineItem,
} from "@medusajs/medusa"
import { Lifetime } from "awilix"
import { In } from "typeorm"
import { countOf, type Units } from "../returns"
import { surroundingTransaction } from "../../../platform/database/transactions"

/** `$3` is the line that takes it, if one does. A swap's cart also has lines for what comes back, which take none. */
const ADD_STOCK = `
  WITH changed AS (
    UPDATE product_variant SET inventory_quantity = inventory_quantity + $2, updated_at = now()
    WHERE id = $1 AND manage_inventory AND NOT EXISTS (SELECT 1 FROM line_item WHERE id = $3 AND is_return)
    RETURNING id, product_id),
  noted AS (UPDATE line_item line SET stock_out = coalesce(stock_out, 0) - $2 FROM changed WHERE line.id = $3)
  SELECT id, product_id FROM changed`

/**
 * Medusa reads a variant's stock and writes back the sum, so that changes at the same moment undo
 * each other. Here each is one UPDATE. Markethall does not use Medusa's inventory module.
 */
export default class ProductVariantInventoryService extends MedusaProductVariantInventoryService {
  static LIFE_TIME = Lifetime.SCOPED

  override async reserveQuantity(
    variantId: string,
    quantity: number,
    { lineItemId: id }: { lineItemId?: string } = {},
  ): Promise<void> {
    await this.addStock(variantId, -quantity, id)
  }

  /** Records that a line has taken stock, if its variant keeps any. */
  async noteTaken(lineId: string, quantity: number): Promise<void> {
    await this.activeManager_.query(
      `UPDATE line_item line SET stock_out = coalesce(stock_out, 0) + $2 FROM product_variant variant
       WHERE line.id = $1 AND variant.id = variant_id AND manage_inventory`,
      [lineId, quantity],
    )
  }

  /** Restocks units of lines, as far as those lines have taken stock and not put it back. */
  async putBack(units: Units[]): Promise<void> {
    const lines = await this.activeManager_.findBy<LineItem>("LineItem", {
      id: In(units.map(({ item_id }) => item_id)),
    })
    await this.lockVariants(lines.map(({ variant_id }) => variant_id))
    for (const { id, variant_id, stock_out } of lines) {
      const quantity = Math.min(countOf(id, units), stock_out ?? Infinity)
      if (!variant_id || !quantity) continue
      await this.activeManager_.query(
        "UPDATE line_item SET stock_out = stock_out - $2 WHERE id = $1",
        [id, quantity],
      )
      await this.addStock(variant_id, quantity)
    }
  }

  override adjustReservationsQuantityByLineItem(
    _lineId: string,
    variantId: string,
    _location: string,
    quantity: number,
  ): Promise<void> {
    return this.addStock(variantId, -quantity)
  }

  override deleteReservationsByLineItem(
    lineIds: string | string[],
    _variantId: string,
    quantity: number,
  ): Promise<void> {
    return this.putBack([lineIds].flat().map((item_id) => ({ item_id, quantity })))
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

  /** Claims and swaps call without their transaction, and would then wait for its locks for ever. */
  private addStock(id: string, quantity: number, lineId?: string): Promise<void> {
    return this.withTransaction(this.transactionManager_ ?? surroundingTransaction()).atomicPhase_(
      async (manager) => {
        const [variant] = await manager.query(ADD_STOCK, [id, quantity, lineId])
        if (!variant) return
        await this.eventBusService_
          .withTransaction(manager)
          .emit(ProductVariantService.Events.UPDATED, {
            ...variant,
            fields: ["inventory_quantity"],
          })
      },
    )
  }
}
