import { setTimeout as sleep } from "node:timers/promises"
import type { Logger } from "@medusajs/medusa"
import type Stripe from "stripe"
import { asSystem } from "../../../access/actor"
import { afterCommit } from "../../../platform/database/transactions"
import { Uses } from "../../../platform/uses"
import { isRefused } from "../client"
import { newsOf, type News } from "../events"
import type PayoutAccountService from "../../money/services/payout-account"
import type StripeAccountService from "./stripe-account"
import type StripeConnectService from "./stripe-connect"
import type StripeDisputeService from "./stripe-dispute"
import type StripePaymentService from "./stripe-payment"
import type StripeRefundService from "./stripe-refund"
import type StripeRefundOutcomeService from "./stripe-refund-outcome"
import { BaseService } from "../../../services/support/base-service"

type Kind = "event" | "payment" | "release" | "refund" | "shortfall"

interface Task {
  kind: Kind
  subject: string
  data: News
  attempts: number
  /** Rises when the task is queued again, which a run that began earlier must not undo. */
  turn: number
}

const LONGEST_WAIT_SECONDS = 15 * 60
const WEBHOOK_WAIT_MS = 5000

/** Every task is safe to run twice, so the claim only has to spare Stripe the calls. */
const claim = (which: string): string => `
  UPDATE stripe_task SET attempts = attempts + 1, due_at = now() + interval '20 seconds'
  WHERE (kind, subject) = (SELECT kind, subject FROM stripe_task WHERE ${which}
    ORDER BY due_at LIMIT 1 FOR UPDATE SKIP LOCKED)
  RETURNING *`

/** What has to be asked of Stripe, or read from it. A task is kept, and tried until it is done. */
export default class StripeTaskService extends BaseService {
  @Uses() protected readonly logger!: Logger
  @Uses() protected readonly payoutAccountService!: PayoutAccountService
  @Uses() protected readonly stripeAccountService!: StripeAccountService
  @Uses() protected readonly stripeConnectService!: StripeConnectService
  @Uses() protected readonly stripeDisputeService!: StripeDisputeService
  @Uses() protected readonly stripePaymentService!: StripePaymentService
  @Uses() protected readonly stripeRefundOutcomeService!: StripeRefundOutcomeService
  @Uses() protected readonly stripeRefundService!: StripeRefundService
  @Uses({ detached: true }) protected readonly stripeTaskService!: StripeTaskService

  /** Leaves it to a worker. */
  async queue(kind: Kind, subject: string): Promise<void> {
    await asSystem("Stripe's tasks are the marketplace's", () =>
      this.activeManager_.query("SELECT markethall_queue_stripe_task($1, $2)", [kind, subject]),
    )
  }

  /** Also tries it once, as soon as the transaction has committed. */
  async start(kind: Kind, subject: string): Promise<void> {
    await this.queue(kind, subject)
    await afterCommit(() => this.stripeTaskService.run(kind, subject))
  }

  /** Stripe is answered once the event is stored, whether or not it could be worked off in time. */
  async receive(event: Stripe.Event): Promise<void> {
    const news = newsOf(event)
    if (!news) return
    await this.manager_.query(
      "INSERT INTO stripe_task (kind, subject, data) VALUES ('event', $1, $2) ON CONFLICT DO NOTHING",
      [event.id, news],
    )
    const running = this.run("event", event.id).catch(() => undefined)
    await Promise.race([running, sleep(WEBHOOK_WAIT_MS, undefined, { ref: false })])
  }

  /** Returns whether a task was due. */
  workNext(): Promise<boolean> {
    return this.workOn("due_at <= now()")
  }

  /** Reads the charges that have just been captured, whose settlement a payout has to know. */
  async catchUpOnPayments(): Promise<void> {
    while (await this.workOn("due_at <= now() AND kind = 'payment' AND attempts = 0"));
  }

  /** An event's id is remembered for longer than Stripe repeats it. */
  async trim(): Promise<void> {
    await this.manager_.query(
      "DELETE FROM stripe_task WHERE due_at IS NULL AND queued_at < now() - interval '30 days'",
    )
  }

  private run(kind: Kind, subject: string): Promise<boolean> {
    return this.workOn("due_at IS NOT NULL AND kind = $1 AND subject = $2", [kind, subject])
  }

  private workOn(which: string, values: string[] = []): Promise<boolean> {
    return asSystem("Stripe's tasks span stores", async () => {
      const [[task]]: [Task[]] = await this.manager_.query(claim(which), values)
      if (!task) return false
      try {
        await this.finish(task, (await this.perform(task)) ?? null, null)
      } catch (error) {
        const { message } = error as Error
        // Such as a test payment, once the keys are live ones.
        const isGone = isRefused(error) && error.code === "resource_missing"
        const seconds = Math.min(2 ** (task.attempts - 1), LONGEST_WAIT_SECONDS)
        await this.finish(task, isGone ? null : new Date(Date.now() + seconds * 1000), message)
        if (task.attempts === 1) {
          this.logger.warn(`Stripe: the ${task.kind} ${task.subject} waits: ${message}`)
        }
      }
      return true
    })
  }

  private async finish(task: Task, next: Date | null, problem: string | null): Promise<void> {
    await this.manager_.query(
      `UPDATE stripe_task SET due_at = $4, problem = $5::text,
         attempts = CASE WHEN $5::text IS NULL THEN 0 ELSE attempts END
       WHERE (kind, subject, turn) = ($1, $2, $3)`,
      [task.kind, task.subject, task.turn, next, problem],
    )
  }

  /** A time, if it has to be looked at again. */
  private async perform({ kind, subject, data }: Task): Promise<Date | void> {
    switch (kind) {
      case "event":
        return this.follow(data)
      case "payment":
        return this.stripePaymentService.follow(subject)
      case "release":
        return this.stripePaymentService.release(subject)
      case "refund":
        return this.stripeRefundService.send(subject)
      case "shortfall":
        return this.stripeConnectService.coverShortfalls(subject)
    }
  }

  /** The object's state is fetched anew, so events may repeat, come late or come out of order. */
  private async follow({ type, id, account, payment_intent, last4 }: News): Promise<void> {
    if (account && type === "account.external_account.created") {
      await this.payoutAccountService.noteNewBankAtStripe(account, last4)
    } else if (/^(account|capability)\./.test(type)) {
      await this.stripeAccountService.refresh(account ?? id)
    }
    if (account) return
    if (type.startsWith("payment_intent.")) await this.stripePaymentService.follow(id)
    if (type.startsWith("transfer.")) await this.stripeConnectService.followTransfer(id)
    if (type.startsWith("charge.dispute.")) await this.stripeDisputeService.follow(id)
    if (/^(charge\.)?refund/.test(type) && payment_intent) {
      await this.stripePaymentService.follow(payment_intent)
      await this.stripeRefundOutcomeService.follow(payment_intent)
    }
  }
}
