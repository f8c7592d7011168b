import type { Refund } from "@medusajs/medusa"
import type Stripe from "stripe"
import { formats } from "../../../platform/language/formats"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import { pendingRefundTotal } from "../../../types/refunds"
import { composeMail } from "../../mail/outbox"
import type NoticeService from "../../money/services/notice"
import { t } from "../notice-messages"
import type { RefundAttempt } from "../refund-attempt"
import { DASHBOARD_REFUND_CAUSE, isPending } from "../refunds"
import { paymentOfIntent } from "./support/stripe-payments"

/** With bank methods, every refund normally takes some days. */
const USUAL_WAIT_SECONDS = 5 * 86_400

/** A condition that selects the refunds of the purchase in `$1`, and of its store orders. */
const OF_PURCHASE = `order_id IN (SELECT id FROM "order" WHERE $1 IN (id, parent_order_id))`

const MARK_PENDING = `UPDATE refund SET metadata = coalesce(metadata, '{}') || '{"is_pending": true}' WHERE ${OF_PURCHASE} AND amount > 0`
const UNMARK_PENDING = `UPDATE refund SET metadata = nullif(metadata - 'is_pending', '{}') WHERE ${OF_PURCHASE} AND metadata ? 'is_pending'`

const isOverdue = ({ pending_reason, created }: Stripe.Refund): boolean =>
  (pending_reason !== "processing" && pending_reason !== "charge_pending") ||
  Date.now() / 1000 - created > USUAL_WAIT_SECONDS

function describe({ amount, currency, pending_reason }: Stripe.Refund, intentId: string): string {
  const lacksFunds = (pending_reason ?? "insufficient_funds") === "insufficient_funds"
  return t(lacksFunds ? "refundPendingForFunds" : "refundPending", {
    amount: formats.moneyWithCode(amount, currency),
    id: intentId,
  })
}

/**
 * Tracks refunds that Stripe has accepted but not yet paid. They are booked and marked
 * `is_pending`, and their mail is held back.
 */
export default class StripePendingRefundService extends BaseService {
  @Uses() protected readonly noticeService!: NoticeService

  async totalOn(order_id: string): Promise<number> {
    return pendingRefundTotal(await this.activeManager_.findBy<Refund>("Refund", { order_id }))
  }

  /**
   * Marks one of Markethall's own refunds as pending. If it is overdue, the super-admins are told
   * once.
   */
  async note({ id, intent_id, booking_id }: RefundAttempt, refund: Stripe.Refund): Promise<void> {
    const manager = this.activeManager_
    const orderId = await this.orderOf(intent_id)
    await manager.query(`${MARK_PENDING} AND markethall_booking_id = $2`, [orderId, booking_id])
    if (!isOverdue(refund)) return
    const [, count] = await manager.query(
      "UPDATE stripe_refund SET problem = $2 WHERE id = $1 AND problem IS NULL",
      [id, refund.pending_reason ?? refund.status],
    )
    if (count) await this.noticeService.raise(`pending:${id}`, describe(refund, intent_id), orderId)
  }

  /**
   * Removes the pending mark of one of Markethall's own refunds, once it has been paid or has
   * failed. If it was paid, its held mail is sent.
   */
  async end({ id, intent_id, booking_id }: RefundAttempt): Promise<void> {
    const manager = this.activeManager_
    await manager.query(`${UNMARK_PENDING} AND markethall_booking_id = $2`, [
      await this.orderOf(intent_id),
      booking_id,
    ])
    await this.noticeService.clear(`pending:${id}`)
    const [{ status, held_mail }] = await manager.query(
      "SELECT status, held_mail FROM stripe_refund WHERE id = $1",
      [id],
    )
    if (status === "sent" && held_mail)
      await composeMail.enqueue(manager, { event: "order.refund_created", data: held_mail })
  }

  /** Marks the pending refunds that were made in Stripe's dashboard, and have just been booked. */
  async noteOthers(intentId: string, refunds: Stripe.Refund[], bookingId: string): Promise<void> {
    const pending = refunds.filter(isPending)
    if (!pending.length) return
    const orderId = await this.orderOf(intentId)
    await this.activeManager_.query(`${MARK_PENDING} AND markethall_booking_id = $2`, [
      orderId,
      bookingId,
    ])
    for (const refund of pending.filter(isOverdue))
      await this.noticeService.raise(`pending:${refund.id}`, describe(refund, intentId), orderId)
  }

  /**
   * Removes the notices and the pending marks of refunds from Stripe's dashboard that have ended.
   */
  async endOthers(intentId: string, refunds: Stripe.Refund[]): Promise<void> {
    for (const refund of refunds.filter((each) => !isPending(each)))
      await this.noticeService.clear(`pending:${refund.id}`)
    if (refunds.some(isPending)) return
    await this.activeManager_.query(`${UNMARK_PENDING} AND note = $2`, [
      await this.orderOf(intentId),
      DASHBOARD_REFUND_CAUSE.note,
    ])
  }

  private async orderOf(intentId: string): Promise<string | undefined> {
    return (await paymentOfIntent(this.activeManager_, intentId))?.order_id
  }
}
