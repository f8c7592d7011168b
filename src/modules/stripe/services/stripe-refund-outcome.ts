import type { Payment } from "@medusajs/medusa"
import type Stripe from "stripe"
import { sumOf } from "../../../platform/amounts/allocate"
import { money } from "../../../platform/amounts/currencies"
import { settings } from "../../../platform/settings/settings"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import type NoticeService from "../../money/services/notice"
import type PurchaseService from "../../orders/services/purchase"
import { hasFailed, refundsOf } from "../intents"
import { type Attempt, ATTEMPTS } from "../refund-attempt"
import type RefundCorrectionService from "./refund-correction"
import type StripeTaskService from "./stripe-task"
import { paymentOfIntent } from "./support/stripe-payments"

const AT_STRIPE = { reason: "other", note: "Refunded in Stripe's dashboard" }

/** The notice of a failed refund, which another of the same amount settles. */
const owedNotice = (intentId: string, amount: number): string => `owed:${intentId}:${amount}`

/** Follows what becomes of refunds at Stripe into the books, also of those that are made there. */
export default class StripeRefundOutcomeService extends BaseService {
  @Uses() protected readonly noticeService!: NoticeService
  @Uses() protected readonly purchaseService!: PurchaseService
  @Uses() protected readonly refundCorrectionService!: RefundCorrectionService
  @Uses() protected readonly stripeTaskService!: StripeTaskService

  /** Settles our own refunds by Stripe's list of an intent's, and returns them. */
  async settleOwn(intentId: string): Promise<Attempt[]> {
    const attempts: Attempt[] = await this.manager_.query(`${ATTEMPTS} WHERE intent_id = $1`, [
      intentId,
    ])
    for (const refund of await refundsOf(intentId)) {
      const attempt = attempts.find(({ id }) => id === refund.metadata?.refund_id)
      if (attempt) await this.settle(attempt, refund)
    }
    return attempts
  }

  /** Books those that were made at Stripe. */
  async bookOthers(intentId: string): Promise<void> {
    await this.underLock(intentId, async (payment) => {
      if (!payment?.captured_at) return
      const others = (await refundsOf(intentId)).filter(
        (each) => !each.metadata?.refund_id && !hasFailed(each),
      )
      const [{ own }] = await this.activeManager_.query(
        "SELECT coalesce(sum(booked), 0)::int AS own FROM stripe_refund WHERE intent_id = $1 AND status <> 'failed'",
        [intentId],
      )
      const known =
        payment.amount_refunded - own - (await this.refundCorrectionService.lostInDisputes(payment))
      const more = sumOf(others, ({ amount }) => amount) - known
      if (more > 0) {
        await this.refundCorrectionService.add(payment, more, AT_STRIPE)
        await this.paidBack(intentId, more)
      }
      if (more < 0)
        await this.undo(
          payment,
          { intent_id: intentId, booked: -more },
          "Stripe reports that it failed",
        )
    })
  }

  /** With STRIPE_REVERSE_SHORTFALLS, after money has gone back on an intent. */
  async coverShortfalls(intentId: string): Promise<void> {
    if (!settings().stripe?.reversesShortfalls) return
    await this.stripeTaskService.queue("shortfall", intentId)
  }

  async settle(attempt: Attempt, refund?: Stripe.Refund): Promise<void> {
    if (refund && hasFailed(refund))
      return this.fail(attempt, refund.failure_reason ?? "It was canceled")
    await this.atomicPhase_(async (manager) => {
      const [, count] = await manager.query(
        "UPDATE stripe_refund SET status = 'sent' WHERE id = $1 AND status IN ('new', 'unknown')",
        [attempt.id],
      )
      if (count && attempt.booked) await this.paidBack(attempt.intent_id, attempt.booked)
    })
  }

  fail(attempt: Attempt, problem: string): Promise<void> {
    const { id, intent_id, amount, currency_code, booked, asked_on, status } = attempt
    return this.underLock(intent_id, async (payment) => {
      const [, count] = await this.activeManager_.query(
        "UPDATE stripe_refund SET status = 'failed', problem = $2 WHERE id = $1 AND status <> 'failed'",
        [id, problem],
      )
      if (!count) return
      // Whoever asked is still waiting, and gets the refusal as their answer.
      const isAnswered = Boolean(asked_on) && status === "new"
      if (booked && payment) return this.undo(payment, attempt, isAnswered ? undefined : problem)
      await this.noticeService.raise(
        id,
        `${money(amount, currency_code)} that no order has could not be refunded (${intent_id}): ${problem}.`,
      )
    })
  }

  /** Takes a refund that has failed out of the books. With a `problem`, everybody is told. */
  private async undo(
    payment: Payment,
    { intent_id, booked, made_at }: Pick<Attempt, "intent_id" | "booked"> & { made_at?: string },
    problem?: string,
  ): Promise<void> {
    const orders = await this.refundCorrectionService.undo(payment, booked, {
      note: "The refund failed",
      isOwed: Boolean(problem),
      madeAt: made_at,
      madeAs: made_at ? undefined : AT_STRIPE.note,
    })
    if (!problem) return
    const { order_id, currency_code } = payment
    const what = `A refund of ${money(booked, currency_code)} has failed (${problem})`
    await this.noticeService.raise(
      owedNotice(intent_id, booked),
      `${what}, and is back in the books. The shopper is still owed it.`,
      order_id,
    )
    if (order_id) await this.emit("refund.failed", { id: order_id, orders, amount: booked })
  }

  private underLock(
    intentId: string,
    work: (payment: Payment | null) => Promise<void>,
  ): Promise<void> {
    return this.atomicPhase_(async (manager) => {
      const run = async (): Promise<void> => work(await paymentOfIntent(manager, intentId))
      const orderId = (await paymentOfIntent(manager, intentId))?.order_id
      await (orderId ? this.purchaseService.change(orderId, run) : run())
    })
  }

  private async paidBack(intentId: string, amount: number): Promise<void> {
    await this.noticeService.clear(owedNotice(intentId, amount))
    await this.coverShortfalls(intentId)
  }
}
