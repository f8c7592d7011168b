import { asSystem } from "../../../access/actor"
import { BaseService } from "../../../services/support/base-service"

/** What only a super-admin can settle. Each is mailed once, and stays on the overview until it is cleared. */
export default class NoticeService extends BaseService {
  raise(id: string, message: string, orderId?: string | null): Promise<void> {
    return this.atomicPhase_((manager) =>
      asSystem("notices are the marketplace's", async () => {
        const [{ is_new }] = await manager.query(
          `INSERT INTO notice (id, message, order_id) VALUES ($1, $2, $3)
           ON CONFLICT (id) DO UPDATE SET message = $2 RETURNING xmax = 0 AS is_new`,
          [id, message, orderId],
        )
        if (is_new) await this.emit("notice.raised", { id, reason: message })
      }),
    )
  }

  /** A super-admin has settled it. With a purchase's last failed refund, that lets the store's earnings go. */
  dismiss(id: string): Promise<void> {
    return this.atomicPhase_(async (manager) => {
      await manager.query(
        `UPDATE order_share SET owed = 0 FROM notice JOIN "order" sold ON sold.parent_order_id = notice.order_id
         WHERE notice.id = $1 AND notice.id LIKE 'owed:%' AND order_share.order_id = sold.id AND NOT EXISTS (
           SELECT 1 FROM notice other WHERE other.order_id = notice.order_id AND other.id LIKE 'owed:%' AND other.id <> $1)`,
        [id],
      )
      await this.clear(id)
    })
  }

  /** Its cause is gone. If that comes back, it is mailed again. */
  async clear(id: string): Promise<void> {
    await asSystem("notices are the marketplace's", () =>
      this.activeManager_.query("DELETE FROM notice WHERE id = $1", [id]),
    )
  }
}
