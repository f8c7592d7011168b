import {
  ProductVariantInventoryService as MedusaProductVariantInventoryService,
  ProductVariantService,
  type LineItem,
} from "@medusajs/medusa"
import { Lifetime } from "awilix"
import { In } from "typeorm"
import type { Overrides } from "../../../platform/overrides"
import { Uses } from "../../../platform/uses"
import { isOverridden } from "../cart/overrides"
import { countOf, type Units } from "../after-sale/returns"
import { surroundingTransaction } from "../../../platform/database/transactions"

/**
 * Adds amounts (`$2`) to the stock of variants (`$1`), and records each on the line (`$3`) that
 * takes it, if there is one. The return lines of a swap's cart take no stock.
 */
const ADD_STOCK = `
  WITH wanted AS (
    SELECT of_variant, amount, by_line FROM unnest($1::varchar[], $2::int[], $3::varchar[]) wanted (of_variant, amount, by_line)
    WHERE (SELECT is_return FROM line_item WHERE id = by_line) IS NOT TRUE),
  changed AS (
    UPDATE product_variant SET updated_at = now(),
      inventory_quantity = inventory_quantity + (SELECT sum(amount) FROM wanted WHERE of_variant = id)
    WHERE id = ANY(ARRAY(SELECT of_variant FROM wanted)) AND manage_inventory RETURNING id, product_id),
  noted AS (
    UPDATE line_item SET stock_out = coalesce(stock_out, 0) - (SELECT sum(amount) FROM wanted WHERE by_line = id)
    WHERE id = ANY(ARRAY(SELECT by_line FROM wanted WHERE of_variant IN (SELECT id FROM changed))))
  SELECT id, product_id FROM changed`

type Change = [variantId: string, amount: number, lineId?: string]

/**
 * Changes stock with atomic UPDATE statements. Medusa reads a variant's stock and writes back the
 * sum, which loses concurrent changes. Markethall does not use Medusa's inventory module.
 */
export default class ProductVariantInventoryService extends MedusaProductVariantInventoryService {
  static LIFE_TIME = Lifetime.SCOPED
  @Uses() protected readonly overrides!: Overrides

  override async reserveQuantity(
    variantId: string,
    quantity: number,
    { lineItemId: id }: { lineItemId?: string } = {},
  ): Promise<void> {
    await this.addStock([variantId, -quantity, id])
  }

  /** Takes the stock of a cart's lines, whose variants the caller has locked. */
  async takeFor(lines: Pick<LineItem, "id" | "variant_id" | "quantity">[]): Promise<void> {
    const changes = lines.flatMap(({ id, variant_id, quantity }): Change[] =>
      variant_id ? [[variant_id, -quantity, id]] : [],
    )
    if (!isOverridden(this.overrides, "stock")) return this.addStock(...changes)
    for (const [variantId, amount, lineItemId] of changes)
      await this.reserveQuantity(variantId, -amount, { lineItemId })
  }

  /** Records that a line has taken stock, if its variant's inventory is managed. */
  async noteTaken(lineId: string, quantity: number): Promise<void> {
    await this.activeManager_.query(
      `UPDATE line_item line SET stock_out = coalesce(stock_out, 0) + $2 FROM product_variant variant
       WHERE line.id = $1 AND variant.id = variant_id AND manage_inventory`,
      [lineId, quantity],
    )
  }

  /** Restocks units, up to the stock that their lines have taken and not yet put back. */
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
      await this.addStock([variant_id, quantity])
    }
  }

  override adjustReservationsQuantityByLineItem(
    _lineId: string,
    variantId: string,
    _location: string,
    quantity: number,
  ): Promise<void> {
    return this.addStock([variantId, -quantity])
  }

  override deleteReservationsByLineItem(
    lineIds: string | string[],
    _variantId: string,
    quantity: number,
  ): Promise<void> {
    return this.putBack([lineIds].flat().map((item_id) => ({ item_id, quantity })))
  }

  override adjustInventory(variantId: string, _location: string, quantity: number): Promise<void> {
    return this.addStock([variantId, quantity])
  }

  /**
   * Locks variants in the order of their ids. Call this before changing several variants, to avoid
   * deadlocks.
   */
  async lockVariants(ids: (string | null)[]): Promise<void> {
    await this.activeManager_.query(
      "SELECT 1 FROM product_variant WHERE id = ANY($1) ORDER BY id FOR NO KEY UPDATE",
      [ids],
    )
  }

  /**
   * Claims and swaps call this without their transaction, so it joins the surrounding one. A new
   * transaction would wait for their locks for ever.
   */
  private addStock(...changes: Change[]): Promise<void> {
    return this.withTransaction(this.transactionManager_ ?? surroundingTransaction()).atomicPhase_(
      async (manager) => {
        const columns = [0, 1, 2].map((index) => changes.map((change) => change[index]))
        const changed: object[] = await manager.query(ADD_STOCK, columns)
        await this.eventBusService_.withTransaction(manager).emit(
          changed.map((variant) => ({
            eventName: ProductVariantService.Events.UPDATED,
            data: { ...variant, fields: ["inventory_quantity"] },
          })),
        )
      },
    )
  }
}
