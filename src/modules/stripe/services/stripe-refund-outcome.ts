import { randomUUID } from "node:crypto"
import type { Payment } from "@medusajs/medusa"
import type Stripe from "stripe"
import { sumOf } from "../../../platform/amounts/allocate"
import { formats } from "../../../platform/language/formats"
import { settings } from "../../../platform/settings/settings"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import type NoticeService from "../../money/services/notice"
import { newBookingId } from "../../orders/after-sale/bookings"
import type PurchaseService from "../../orders/services/purchase"
import { t } from "../notice-messages"
import { type RefundAttempt, REFUND_ATTEMPTS_SQL } from "../refund-attempt"
import {
  DASHBOARD_REFUND_CAUSE,
  hasFailed,
  isOurs,
  isPending,
  listRefunds,
  refundsOf,
} from "../refunds"
import type RefundCorrectionService from "./refund-correction"
import type StripePendingRefundService from "./stripe-pending-refund"
import type StripeTaskService from "./stripe-task"
import { paymentOfIntent } from "./support/stripe-payments"

/**
 * The id prefix of the notices about failed refunds of this amount. Each failed refund has its own
 * notice.
 */
const owedNoticePrefix = (intentId: string, amount: number): string => `owed:${intentId}:${amount}`

const totalOf = (refunds: Stripe.Refund[]): number => sumOf(refunds, ({ amount }) => amount)

/**
 * Books the outcome of refunds at Stripe, including the ones that are made in Stripe's dashboard.
 */
export default class StripeRefundOutcomeService extends BaseService {
  @Uses() protected readonly noticeService!: NoticeService
  @Uses() protected readonly purchaseService!: PurchaseService
  @Uses() protected readonly refundCorrectionService!: RefundCorrectionService
  @Uses() protected readonly stripePendingRefundService!: StripePendingRefundService
  @Uses() protected readonly stripeTaskService!: StripeTaskService

  /** Updates Markethall's own refunds of an intent from Stripe's list, and returns them. */
  async settleOwn(intentId: string): Promise<RefundAttempt[]> {
    const attempts: RefundAttempt[] = await this.manager_.query(
      `${REFUND_ATTEMPTS_SQL} WHERE intent_id = $1`,
      [intentId],
    )
    for (const refund of await listRefunds(intentId)) {
      const attempt = attempts.find(({ id }) => id === refund.metadata?.refund_id)
      if (attempt) await this.settle(attempt, refund)
    }
    return attempts
  }

  /** Books the refunds that were made in Stripe's dashboard, and returns them. */
  bookOthers(intentId: string): Promise<Stripe.Refund[]> {
    return this.underLock(intentId, async (payment) => {
      if (!payment?.captured_at) return []
      const { refunds, uncaptured } = await refundsOf(intentId)
      const others = refunds.filter((each) => !isOurs(each))
      const [{ own }] = await this.activeManager_.query(
        "SELECT coalesce(sum(booked), 0)::int AS own FROM stripe_refund WHERE intent_id = $1 AND status <> 'failed'",
        [intentId],
      )
      const known =
        payment.amount_refunded - own - (await this.refundCorrectionService.lostInDisputes(payment))
      const unbooked = totalOf(others.filter((each) => !hasFailed(each))) - known
      if (unbooked > 0) {
        const bookingId = newBookingId()
        await this.refundCorrectionService.add(payment, unbooked, {
          ...DASHBOARD_REFUND_CAUSE,
          bookingId,
        })
        await this.stripePendingRefundService.noteOthers(intentId, others, bookingId)
        await this.afterRefund(intentId, unbooked)
      }
      if (unbooked < 0) {
        const isPartial = uncaptured || Number(payment.data.amount) > payment.amount
        const failed = isPartial
          ? Math.min(-unbooked, totalOf(others.filter(hasFailed)))
          : -unbooked
        const problem = t("refund.reportedFailed")
        if (failed)
          await this.undo(
            payment,
            { intent_id: intentId, booked: failed, booking_id: null },
            problem,
          )
        if (failed < -unbooked) await this.undoUncaptured(payment, -unbooked - failed)
      }
      await this.stripePendingRefundService.endOthers(intentId, others)
      return others
    })
  }

  /**
   * Enqueues the reversal of transfers if STRIPE_REVERSE_SHORTFALLS is on. Call this after a refund
   * on an intent.
   */
  async coverShortfalls(intentId: string): Promise<void> {
    if (!settings().stripe?.reversesShortfalls) return
    await this.stripeTaskService.queue("shortfall", intentId)
  }

  async settle(attempt: RefundAttempt, refund?: Stripe.Refund): Promise<void> {
    if (refund && hasFailed(refund))
      return this.fail(attempt, refund.failure_reason ?? t("refund.canceled"))
    const { id, intent_id, booked, status } = attempt
    if (status === "sent") return
    await this.underLock(intent_id, async () => {
      const manager = this.activeManager_
      const [{ status: before }]: RefundAttempt[] = await manager.query(
        `${REFUND_ATTEMPTS_SQL} WHERE id = $1 FOR UPDATE`,
        [id],
      )
      if (before === "sent" || before === "failed") return
      const waits = refund && isPending(refund)
      await manager.query("UPDATE stripe_refund SET status = $2 WHERE id = $1", [
        id,
        waits ? "pending" : "sent",
      ])
      if (waits) await this.stripePendingRefundService.note(attempt, refund)
      else if (before === "pending") await this.stripePendingRefundService.end(attempt)
      if (before !== "pending" && booked) await this.afterRefund(intent_id, booked)
    })
  }

  fail(attempt: RefundAttempt, problem: string): Promise<void> {
    const { id, intent_id, amount, currency_code, booked, asked_on, status } = attempt
    return this.underLock(intent_id, async (payment) => {
      const [, count] = await this.activeManager_.query(
        "UPDATE stripe_refund SET status = 'failed', problem = $2 WHERE id = $1 AND status <> 'failed'",
        [id, problem],
      )
      if (!count) return
      await this.stripePendingRefundService.end(attempt)
      // The requester is still waiting, and gets the refusal as their answer.
      const isAnswered = Boolean(asked_on) && status === "new"
      if (booked && payment) return this.undo(payment, attempt, isAnswered ? undefined : problem)
      await this.noticeService.raise(
        id,
        t("strayRefundFailed", {
          amount: formats.moneyWithCode(amount, currency_code),
          id: intent_id,
          problem,
        }),
      )
    })
  }

  /**
   * Takes a failed refund out of the books. With a `problem`, the shopper, the stores and the
   * super-admins are told.
   */
  private async undo(
    payment: Payment,
    { intent_id, booked, booking_id }: Pick<RefundAttempt, "intent_id" | "booked" | "booking_id">,
    problem?: string,
  ): Promise<void> {
    const { order_id, currency_code } = payment
    const before = await this.noticeService.owedOn(order_id)
    const orders = await this.refundCorrectionService.undo(payment, booked, {
      note: t("refund.failed"),
      isOwed: true,
      bookingId: booking_id,
      bookedWithNote: booking_id ? undefined : DASHBOARD_REFUND_CAUSE.note,
    })
    // The requester gets the refusal as their answer, so no more is owed than before the request.
    if (!problem) return this.noticeService.limitOwed(order_id)

    const after = await this.noticeService.owedOn(order_id)
    const parts = orders.map((id) => [id, after[id] - before[id]])
    await this.noticeService.raise(
      `${owedNoticePrefix(intent_id, booked)}:${randomUUID()}`,
      t("refundFailed", { amount: formats.moneyWithCode(booked, currency_code), problem }),
      order_id,
      parts.length ? Object.fromEntries(parts) : undefined,
    )
    await this.noticeService.clearRepaid(order_id)
    if (order_id) await this.emit("refund.failed", { id: order_id, orders, amount: booked })
  }

  /**
   * Corrects an earlier release's mistake: it booked the uncaptured part of a hold as a refund from
   * Stripe's dashboard.
   */
  private async undoUncaptured(payment: Payment, excess: number): Promise<void> {
    const { id, order_id, currency_code } = payment
    const [{ booked }] = await this.activeManager_.query(
      "SELECT coalesce(sum(amount), 0)::int AS booked FROM refund WHERE (order_id = $1 OR payment_id = $2) AND note = $3",
      [order_id, id, DASHBOARD_REFUND_CAUSE.note],
    )
    const amount = Math.min(excess, booked)
    if (!amount) return
    await this.refundCorrectionService.undo(payment, amount, {
      note: t("refund.neverCaptured"),
      bookedWithNote: DASHBOARD_REFUND_CAUSE.note,
    })
    await this.noticeService.raise(
      `uncaptured:${id}`,
      t("uncapturedBookedAsRefund", { amount: formats.moneyWithCode(amount, currency_code) }),
      order_id,
    )
  }

  private underLock<T>(
    intentId: string,
    work: (payment: Payment | null) => Promise<T>,
  ): Promise<T> {
    return this.atomicPhase_(async (manager) => {
      const run = async (): Promise<T> => work(await paymentOfIntent(manager, intentId))
      const orderId = (await paymentOfIntent(manager, intentId))?.order_id
      return orderId ? this.purchaseService.change(orderId, run) : run()
    })
  }

  private async afterRefund(intentId: string, amount: number): Promise<void> {
    const orderId = (await paymentOfIntent(this.activeManager_, intentId))?.order_id
    await this.noticeService.clearRepaid(orderId, owedNoticePrefix(intentId, amount))
    await this.coverShortfalls(intentId)
  }
}
