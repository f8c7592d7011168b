import type { Logger, OrderService } from "@medusajs/medusa"
import { asSystem } from "../../../access/actor"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import type { Settlement } from "../../../types/money"
import { orderHooks } from "../hooks"
import { amountsOfOrder, storeAmounts } from "../checkout/order-amounts"
import {
  hasBeenCaptured,
  isOfCheckout,
  refundedOf,
  type Part,
  type Purchase,
} from "../after-sale/purchases"
import { countOf, type Units } from "../after-sale/returns"
import { priceOf } from "../settlement/sale"
import { allUnits, giveBack, worthLeft, type Draw } from "../settlement/settlement"
import type SettlementService from "./settlement"
import { currentLineIds } from "../after-sale/line-ids"
import { loadPurchase, placeOf } from "../after-sale/purchase-loading"
import { rewriteSettlements } from "../after-sale/rewrite-settlements"

const SPANS_STORES = "a purchase spans stores"

const HAS_AMOUNTS = `
  SELECT EXISTS (SELECT 1 FROM markethall_order_amounts WHERE order_id = $1) AS has_amounts
  FROM "order" WHERE id = $1`

/**
 * Selects the units of the order in `$1` that have been returned, refunded by a claim, or replaced.
 */
const UNITS = `
  SELECT item_id, received_quantity AS quantity, false AS is_replaced
  FROM return_item JOIN "return" ON "return".id = return_id
  WHERE order_id = $1 AND received_at IS NOT NULL AND claim_order_id IS NULL AND received_quantity > 0
  UNION ALL
  SELECT item_id, quantity, type = 'replace' FROM claim_item JOIN claim_order claim ON claim.id = claim_order_id
  WHERE order_id = $1 AND claim.canceled_at IS NULL AND payment_status <> 'not_refunded'`

function drawsOf({ items, settlements }: Part, back: Units[]): Draw[] {
  return settlements.map(({ id, quantity }) => {
    const line = items.find((each) => each.id === id)
    const count = Math.min(quantity, countOf(id, back))
    const unsent = (line?.returned_quantity ?? 0) - (line?.fulfilled_quantity ?? 0)
    return { id, count, withdrawn: Math.max(0, Math.min(count, unsent)), replaced: 0 }
  })
}

/**
 * Backfills the stored amounts of purchases from earlier releases, and the settlements of unsplit
 * ones. It changes none of the figures that a purchase shows.
 */
export default class EarlierPurchaseService extends BaseService {
  @Uses() protected readonly logger!: Logger
  @Uses() protected readonly orderService!: Pick<OrderService, "retrieveWithTotals">
  @Uses() protected readonly settlementService!: SettlementService

  /** Backfills the most recent purchase that is still waiting. Returns whether there was one. */
  workNext(): Promise<boolean> {
    return asSystem("earlier purchases span stores", async () => {
      const [next] = await this.manager_.query(
        "SELECT order_id FROM markethall_earlier_purchase WHERE problem IS NULL ORDER BY order_id DESC LIMIT 1",
      )
      if (!next) return false
      await this.ensureSettled(next.order_id).catch(async ({ message }: Error) => {
        // If the database is at fault, this update fails too, and the purchase is tried again
        // later.
        await this.manager_.query(
          "UPDATE markethall_earlier_purchase SET problem = $2 WHERE order_id = $1",
          [next.order_id, message],
        )
        this.logger.error(`The amounts of ${next.order_id} could not be stored: ${message}`)
      })
      await this.manager_.query(
        "DELETE FROM markethall_earlier_purchase WHERE order_id = $1 AND problem IS NULL",
        [next.order_id],
      )
      return true
    })
  }

  /**
   * Backfills all remaining purchases, for a report that needs every order. With `retry`, the ones
   * that have failed are tried again.
   */
  async finish({ retry = false } = {}): Promise<void> {
    if (retry) await this.manager_.query("UPDATE markethall_earlier_purchase SET problem = NULL")
    while (await this.workNext());
  }

  /** Backfills one purchase if it needs it, and takes the purchase's lock only then. */
  ensureSettled(id: string): Promise<void> {
    return asSystem(SPANS_STORES, async () => {
      const [{ has_amounts }] = await this.activeManager_.query(HAS_AMOUNTS, [id])
      if (!has_amounts) await this.atomicPhase_(() => this.lockAndSettle(id))
    })
  }

  /**
   * Takes the purchase's lock, and backfills the purchase if needed. Afterwards it has stored
   * amounts and settlements, however old it is.
   */
  lockAndSettle(id: string): Promise<void> {
    return asSystem(SPANS_STORES, async () => {
      const [{ has_amounts }] = await this.activeManager_.query(
        `${HAS_AMOUNTS} FOR NO KEY UPDATE`,
        [id],
      )
      if (!has_amounts) await this.settle(id)
    })
  }

  /** The caller must hold the purchase's lock, and act as the system. */
  private async settle(id: string): Promise<void> {
    const manager = this.activeManager_
    const [stored] = await manager.query(
      "SELECT 1 FROM markethall_order_amounts WHERE order_id = $1",
      [id],
    )
    if (stored) return
    if ((await placeOf(manager, id)).kind === "unsplit") await this.settleUnsplit(id)
    else await this.storeSplit(id)
    await manager.query("DELETE FROM markethall_earlier_purchase WHERE order_id = $1", [id])
  }

  private async storeSplit(id: string): Promise<void> {
    const { parts } = await loadPurchase(this.activeManager_, id)
    const whole = await this.orderService.retrieveWithTotals(id)
    await storeAmounts(this.activeManager_, [{ order_id: id, ...amountsOfOrder(whole, whole) }])
    for (const part of parts) {
      const order = await this.orderService.retrieveWithTotals(part.id)
      await storeAmounts(this.activeManager_, [
        { order_id: part.id, ...amountsOfOrder(order, order) },
      ])
      const lines = [...order.items, ...order.shipping_methods]
      const priced = part.settlements.map((each) => {
        const line = lines.find(({ id }) => id === each.id)
        return { ...each, ...(line && priceOf(line)) }
      })
      await this.settlementService.save(part, priced)
      await this.settlementService.noteInvoiced(part)
    }
  }

  private async settleUnsplit(id: string): Promise<void> {
    await rewriteSettlements(this.activeManager_, await this.orderService.retrieveWithTotals(id))
    const purchase = await loadPurchase(this.activeManager_, id)
    const [order] = purchase.parts
    const atSale = order.settlements
    await this.settlementService.save(order, await this.afterHistory(purchase))
    await this.settlementService.noteInvoiced(order)
    if (hasBeenCaptured(purchase) && !order.is_sample) await this.replay(purchase, atSale)
  }

  /**
   * The settlements after the order's past refunds, returns and claims. A cancellation in an
   * earlier release restored no gift card and refunded no manual payment, so those amounts remain
   * refundable.
   */
  private async afterHistory(purchase: Purchase): Promise<Settlement[]> {
    const [order] = purchase.parts
    const { id, settlements, status } = order
    const isVoid = status === "canceled" && !hasBeenCaptured(purchase)
    const repaid = Math.max(
      0,
      Math.min(isVoid ? Infinity : refundedOf(order), worthLeft(settlements)),
    )
    if (status === "canceled") return giveBack(settlements, repaid, allUnits(settlements))

    const currentId = await currentLineIds(this.activeManager_, id)
    const rows: (Units & { is_replaced: boolean })[] = await this.activeManager_.query(UNITS, [id])
    const units = rows.map((row) => ({ ...row, item_id: currentId(row.item_id) }))
    const replaced = units.filter(({ is_replaced }) => is_replaced)
    const back = units.filter(({ is_replaced }) => !is_replaced)
    return giveBack(settlements, repaid, drawsOf(order, back)).map((each) => ({
      ...each,
      units_replaced: Math.min(countOf(each.id, replaced), each.quantity - each.units_back),
    }))
  }

  /**
   * Runs `earlierOrderSettled` for the capture and for each refund, with its original time. A last
   * run covers everything else that has been given back.
   */
  private async replay(purchase: Purchase, atSale: Settlement[]): Promise<void> {
    const [order] = purchase.parts
    const captured = new Date(purchase.payments.find(isOfCheckout)?.captured_at ?? order.created_at)
    const refunds = order.refunds.toSorted((a, b) => Number(a.created_at) - Number(b.created_at))
    const steps = [
      { cause: `${order.id}:captured`, at: captured },
      ...refunds.map(({ id, created_at }) => ({ cause: id, at: created_at })),
    ]
    for (const [count, step] of steps.entries()) {
      const orderAtStep = {
        ...order,
        settlements: atSale,
        refunds: refunds.slice(0, count),
      } as Part
      await orderHooks.earlierOrderSettled.run(this, { ...step, order: orderAtStep })
    }
    const at = refunds.at(-1)?.created_at ?? order.updated_at
    await orderHooks.earlierOrderSettled.run(this, { order, cause: `${order.id}:settled`, at })
  }
}
