import { setTimeout as sleep } from "node:timers/promises"
import type { Logger } from "@medusajs/medusa"
import type Stripe from "stripe"
import { asSystem } from "../../../access/actor"
import { afterCommit } from "../../../platform/database/transactions"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import { isRefused } from "../client"
import { type News, newsOf } from "../events"

/** `refund` sends one refund, and `refunds` reads all of an intent's. */
type Kind = "event" | "payment" | "release" | "refund" | "refunds" | "shortfall"

export interface Task {
  kind: Kind
  subject: string
  data: News
  attempts: number
  /** Rises when the task is queued again, which a run that began earlier must not undo. */
  turn: number
}

export interface Performer {
  /** A time, if the task has to be looked at again. */
  perform(task: Task): Promise<Date | void>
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
  @Uses() protected readonly stripePerformerService!: Performer
  @Uses({ detached: true }) protected readonly stripeTaskService!: StripeTaskService

  /** Leaves it to a worker. */
  async queue(kind: Kind, subject: string): Promise<void> {
    await asSystem("Stripe's tasks are the marketplace's", () =>
      this.activeManager_.query("SELECT markethall_queue_stripe_task($1, $2)", [kind, subject]),
    )
  }

  /**
   * Also tries it once, as soon as the transaction has committed. Workers leave it alone for a moment,
   * so that it is not tried twice at once.
   */
  async start(kind: Kind, subject: string): Promise<void> {
    await this.queue(kind, subject)
    await asSystem("Stripe's tasks are the marketplace's", () =>
      this.activeManager_.query(
        "UPDATE stripe_task SET due_at = clock_timestamp() + interval '5 seconds' WHERE kind = $1 AND subject = $2",
        [kind, subject],
      ),
    )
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
        await this.finish(task, (await this.stripePerformerService.perform(task)) ?? null, null)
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
}
