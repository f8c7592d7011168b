import { generateEntityId, type Payment } from "@medusajs/medusa"
import type Stripe from "stripe"
import { asSystem } from "../access/actor"
import { settings } from "../config/settings"
import { afterCommit } from "../core-patches/pool-starvation"
import { notAllowed } from "../errors"
import { money } from "../mail/letter"
import { sumOf } from "../money/allocate"
import { chargeableAtStripe } from "../money/currencies"
import { isRefused, patiently, stripe } from "../stripe/client"
import { hasFailed, refundsOf, type Intent } from "../stripe/intents"
import type StripeTaskService from "./stripe-task"
import { BaseService } from "./support/base-service"
import { paymentOfIntent } from "./support/stripe-payments"

/** One refund, written down before it is sent. Its id is its idempotency key. */
interface Attempt {
  id: string
  intent_id: string
  currency_code: string
  /** What is sent. */
  amount: number
  /** What the books have for it: 0 for money that no order has. */
  booked: number
  status: "new" | "unknown" | "sent" | "failed"
  problem: string | null
  /** The order on which somebody has asked for it, until they have had an answer. */
  asked_on: string | null
  /** The time of its transaction, which the refunds that it pays have too. */
  made_at: string
}

const ATTEMPTS = "SELECT *, created_at::text AS made_at FROM stripe_refund"

const AT_STRIPE = { reason: "other", note: "Refunded in Stripe's dashboard" }

/** Sends refunds once each, and follows those that fail or are made at Stripe into the books. */
export default class StripeRefundService extends BaseService {
  /** For a refund that is being booked. Rounding follows the running total, so it never piles up. */
  async record(intentId: string, booked: number): Promise<void> {
    const payment = await paymentOfIntent(this.activeManager_, intentId)
    if (!payment) throw notAllowed("This payment is not Stripe's")
    const { amount_refunded: before, currency_code: code } = payment
    const amount = chargeableAtStripe(before + booked, code) - chargeableAtStripe(before, code)
    await this.add([generateEntityId("", "refund"), intentId, code, amount, booked])
  }

  /** For money that no order has. There is one such refund of an intent for each cause. */
  giveBack({ id, currency }: Intent, amount: number, cause: "surplus" | "unspent"): Promise<void> {
    return this.add([`${cause}:${id}`, id, currency, amount, 0])
  }

  /**
   * Books a refund that somebody has asked for, and fails unless Stripe then confirms it. Asking again
   * for one that went unconfirmed is a retry, and books nothing. The caller holds the purchase's lock.
   */
  async askedFor(orderId: string, amount: number, book: () => Promise<unknown>): Promise<void> {
    if (!settings().stripe) return void (await book())
    const query = (sql: string): Promise<Attempt[]> =>
      asSystem("refunds at Stripe are the marketplace's", () =>
        this.activeManager_.query(sql, [orderId, amount]),
      )
    const unanswered = `${ATTEMPTS} WHERE asked_on = $1 AND booked = $2 AND status <> 'failed'
      AND created_at > now() - interval '1 day'`
    let [attempt] = await query(unanswered)
    if (attempt) await this.tasks().start("refund", attempt.id)
    else {
      await book()
      await query("UPDATE stripe_refund SET asked_on = $1 WHERE created_at = now() AND booked = $2")
      ;[attempt] = await query(unanswered)
    }
    if (attempt) await afterCommit(() => this.__container__.stripeRefundService.answer(attempt.id))
  }

  /** A key is remembered for a day. Looking for the refund first covers the time after that. */
  async send(id: string): Promise<void> {
    const [attempt]: Attempt[] = await this.manager_.query(`${ATTEMPTS} WHERE id = $1`, [id])
    const { intent_id: payment_intent, amount, status } = attempt
    if (status === "sent" || status === "failed") return
    await this.manager_.query(
      "UPDATE stripe_refund SET status = 'unknown' WHERE id = $1 AND status = 'new'",
      [id],
    )
    const earlier = status === "unknown" ? await refundsOf(payment_intent) : []
    let made = earlier.find(({ metadata }) => metadata?.refund_id === id)
    try {
      const refund = { payment_intent, amount, metadata: { refund_id: id } }
      if (amount)
        made ??= await patiently(() => stripe().refunds.create(refund, { idempotencyKey: id }))
    } catch (error) {
      if (!isRefused(error)) throw error
      return this.fail(attempt, error.message)
    }
    await this.settle(attempt, made)
  }

  /** Brings the books in line with Stripe's list of an intent's refunds. */
  async follow(intentId: string): Promise<void> {
    const attempts: Attempt[] = await this.manager_.query(`${ATTEMPTS} WHERE intent_id = $1`, [
      intentId,
    ])
    for (const refund of await refundsOf(intentId)) {
      const attempt = attempts.find(({ id }) => id === refund.metadata?.refund_id)
      if (attempt) await this.settle(attempt, refund)
    }
    await this.underLock(intentId, async (payment) => {
      if (!payment?.captured_at) return
      const corrections = this.__container__.refundCorrectionService.withTransaction(
        this.activeManager_,
      )
      const others = (await refundsOf(intentId)).filter(
        (each) => !each.metadata?.refund_id && !hasFailed(each),
      )
      const [{ own }] = await this.activeManager_.query(
        "SELECT coalesce(sum(booked), 0)::int AS own FROM stripe_refund WHERE intent_id = $1 AND status <> 'failed'",
        [intentId],
      )
      const known = payment.amount_refunded - own - (await corrections.lostInDisputes(payment))
      const more = sumOf(others, ({ amount }) => amount) - known
      if (more > 0) {
        await corrections.add(payment, more, AT_STRIPE)
        await this.coverShortfalls(intentId)
      }
      if (more < 0)
        await this.undo(
          payment,
          { id: `${intentId}:${known}`, booked: -more },
          "Stripe reports that it failed",
        )
    })
  }

  /** With STRIPE_REVERSE_SHORTFALLS, after money has gone back on an intent. */
  async coverShortfalls(intentId: string): Promise<void> {
    if (settings().stripe?.reversesShortfalls) await this.tasks().queue("shortfall", intentId)
  }

  private async add(
    values: [id: string, intentId: string, code: string, amount: number, booked: number],
  ): Promise<void> {
    await this.atomicPhase_(async (manager) => {
      await manager.query(
        `INSERT INTO stripe_refund (id, intent_id, currency_code, amount, booked)
         VALUES ($1, $2, $3, $4, $5) ON CONFLICT DO NOTHING`,
        values,
      )
      await this.tasks().start("refund", values[0])
    })
  }

  private answer(id: string): Promise<void> {
    return asSystem("refunds at Stripe are the marketplace's", async () => {
      const [{ status, problem }]: Attempt[] = await this.manager_.query(
        `${ATTEMPTS} WHERE id = $1`,
        [id],
      )
      if (status === "failed") throw notAllowed(`Stripe refused the refund: ${problem}`)
      if (status !== "sent") {
        throw notAllowed(
          "Stripe has not confirmed the refund yet. It is booked, and is sent until Stripe does. Asking for the same amount again refunds nothing twice",
        )
      }
      await this.manager_.query("UPDATE stripe_refund SET asked_on = NULL WHERE id = $1", [id])
    })
  }

  private async settle(attempt: Attempt, refund?: Stripe.Refund): Promise<void> {
    if (refund && hasFailed(refund))
      return this.fail(attempt, refund.failure_reason ?? "It was canceled")
    await this.atomicPhase_(async (manager) => {
      const [, count] = await manager.query(
        "UPDATE stripe_refund SET status = 'sent' WHERE id = $1 AND status IN ('new', 'unknown')",
        [attempt.id],
      )
      if (count && attempt.booked) await this.coverShortfalls(attempt.intent_id)
    })
  }

  private fail(attempt: Attempt, problem: string): Promise<void> {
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
      await this.__container__.noticeService
        .withTransaction(this.activeManager_)
        .raise(
          id,
          `${money(amount, currency_code)} that no order has could not be refunded (${intent_id}): ${problem}.`,
        )
    })
  }

  /** Takes a refund that has failed out of the books. With a `problem`, everybody is told. */
  private async undo(
    payment: Payment,
    { id, booked, made_at }: Pick<Attempt, "id" | "booked"> & { made_at?: string },
    problem?: string,
  ): Promise<void> {
    const { noticeService, refundCorrectionService } = this.__container__
    const orders = await refundCorrectionService
      .withTransaction(this.activeManager_)
      .undo(payment, booked, {
        note: "The refund failed",
        madeAt: made_at,
        madeAs: made_at ? undefined : AT_STRIPE.note,
      })
    if (!problem) return
    const { order_id, currency_code } = payment
    const what = `A refund of ${money(booked, currency_code)} has failed (${problem})`
    await noticeService
      .withTransaction(this.activeManager_)
      .raise(id, `${what}, and is back in the books. The shopper is still owed it.`, order_id)
    if (order_id) await this.emit("refund.failed", { id: order_id, orders, amount: booked })
  }

  private underLock(
    intentId: string,
    work: (payment: Payment | null) => Promise<void>,
  ): Promise<void> {
    return this.atomicPhase_(async (manager) => {
      const run = async (): Promise<void> => work(await paymentOfIntent(manager, intentId))
      const orderId = (await paymentOfIntent(manager, intentId))?.order_id
      await (orderId
        ? this.__container__.purchaseService.withTransaction(manager).change(orderId, run)
        : run())
    })
  }

  private tasks(): StripeTaskService {
    return this.__container__.stripeTaskService.withTransaction(this.activeManager_)
  }
}
