import { asSystem } from "../../../access/actor"
import { sumOf } from "../../../platform/amounts/allocate"
import { BaseService } from "../../../services/support/base-service"

/** Amounts that a shopper is owed, by the id of the order that they are for. */
type Owed = Record<string, number>

const OWED_NOW = `
  SELECT share.order_id, share.owed FROM order_share share JOIN "order" sold ON sold.id = share.order_id
  WHERE $1 IN (sold.id, sold.parent_order_id)`

/**
 * Caps each order's `owed` at the total of the purchase's notices. A notice that names no orders
 * may be for any of them, so it lifts the cap.
 */
const LIMIT_OWED = `
  UPDATE order_share share SET owed = least(share.owed, (
    SELECT coalesce(sum(CASE WHEN notice.owed IS NULL THEN share.owed ELSE (notice.owed ->> share.order_id)::int END), 0)
    FROM notice WHERE notice.order_id = $1 AND notice.id LIKE 'owed:%'))
  WHERE share.owed > 0 AND share.order_id IN (SELECT order_id FROM (${OWED_NOW}) part)`

/**
 * Notices are problems that only a super-admin can resolve. Each is mailed once, and stays on the
 * overview until it is cleared.
 */
export default class NoticeService extends BaseService {
  /**
   * Creates a notice, or updates its message. The notice of a failed refund has an id that starts
   * with `owed:`, and `owed` has the amounts that the shopper did not get.
   */
  raise(id: string, message: string, orderId?: string | null, owed?: Owed): Promise<void> {
    return this.atomicPhase_((manager) =>
      asSystem("notices are the marketplace's", async () => {
        const [{ is_new }] = await manager.query(
          `INSERT INTO notice (id, message, order_id, owed) VALUES ($1, $2, $3, $4)
           ON CONFLICT (id) DO UPDATE SET message = $2 RETURNING xmax = 0 AS is_new`,
          [id, message, orderId, owed],
        )
        if (is_new) await this.emit("notice.raised", { id, reason: message })
      }),
    )
  }

  /**
   * Removes a notice that a super-admin has resolved. If it is about a failed refund, that refund
   * is no longer owed. Other failed refunds still are.
   */
  dismiss(id: string): Promise<void> {
    return this.atomicPhase_(async (manager) => {
      const [purchase] = await manager.query(
        `SELECT sold.id FROM notice JOIN "order" sold ON sold.id = notice.order_id
         WHERE notice.id = $1 AND notice.id LIKE 'owed:%' FOR NO KEY UPDATE OF sold`,
        [id],
      )
      await this.clear(id)
      if (purchase) await this.limitOwed(purchase.id)
    })
  }

  /** What the shopper is still owed for failed refunds, on each part of a purchase. */
  async owedOn(purchaseId?: string): Promise<Owed> {
    const parts: { order_id: string; owed: number }[] = await this.activeManager_.query(OWED_NOW, [
      purchaseId,
    ])
    return Object.fromEntries(parts.map(({ order_id, owed }) => [order_id, owed]))
  }

  /**
   * Lowers what is owed on each part of a purchase to what its notices say. The caller must hold
   * the purchase's lock.
   */
  async limitOwed(purchaseId: string): Promise<void> {
    await this.activeManager_.query(LIMIT_OWED, [purchaseId])
  }

  /**
   * Clears each notice of a purchase's failed refunds whose amounts are no longer needed, because
   * the remaining notices cover everything that is still owed. `repaid` is the id prefix of the
   * notices for the amount that has just been refunded, which are tried first.
   */
  async clearRepaid(purchaseId?: string, repaid?: string): Promise<void> {
    const owedNow = await this.owedOn(purchaseId)
    const all: { id: string; owed: Owed | null; is_repaid: boolean }[] =
      await this.activeManager_.query(
        `SELECT id, owed, starts_with(id || ':', $2::text || ':') AS is_repaid FROM notice
       WHERE id LIKE 'owed:%' AND order_id IS NOT DISTINCT FROM $1 ORDER BY is_repaid DESC, created_at, id`,
        [purchaseId, repaid],
      )
    // A notice that names no orders is resolved by a refund of the same amount.
    const unspecific = all.find(({ owed, is_repaid }) => !owed && is_repaid)
    if (unspecific) await this.clear(unspecific.id)

    let open = all.filter(({ owed }) => owed)
    for (const notice of [...open]) {
      const others = open.filter((each) => each !== notice)
      const isCovered = Object.keys(notice.owed ?? {}).every(
        (orderId) => sumOf(others, ({ owed }) => owed?.[orderId] ?? 0) >= owedNow[orderId],
      )
      if (!isCovered) continue
      await this.clear(notice.id)
      open = others
    }
  }

  /** Deletes a notice whose cause is gone. If the cause comes back, the notice is mailed again. */
  async clear(id: string): Promise<void> {
    await asSystem("notices are the marketplace's", () =>
      this.activeManager_.query("DELETE FROM notice WHERE id = $1", [id]),
    )
  }
}
