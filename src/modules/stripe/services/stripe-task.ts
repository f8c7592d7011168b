import { setTimeout as sleep } from "node:timers/promises"
import type Stripe from "stripe"
import { asSystem } from "../../../access/actor"
import { type Context, contextOf } from "../../../platform/context"
import { afterCommit } from "../../../platform/database/transactions"
import { runJobNow, runNewJobs } from "../../../platform/outbox/run"
import { BaseService } from "../../../services/support/base-service"
import { summaryOf } from "../events"
import { STRIPE_TASKS, stripeEvent } from "../outbox"

type Kind = keyof typeof STRIPE_TASKS

/** How long workers leave a task to the request that enqueued it. */
const HEAD_START_MS = 5000
const WEBHOOK_WAIT_MS = 5000

/**
 * Enqueues Stripe's tasks in the outbox, and immediately runs the ones that a request is waiting
 * for.
 */
export default class StripeTaskService extends BaseService {
  /** Enqueues a task for a worker. */
  queue(kind: Kind, id: string): Promise<void> {
    return STRIPE_TASKS[kind].enqueue(this.activeManager_, { id })
  }

  /** Enqueues a task, and also tries it once as soon as the transaction has committed. */
  async start(kind: Kind, id: string): Promise<void> {
    const task = STRIPE_TASKS[kind]
    await task.enqueue(this.activeManager_, { id }, { runAt: new Date(Date.now() + HEAD_START_MS) })
    await afterCommit(() => this.asWorker((context) => runJobNow(context, task.name, id)))
  }

  /**
   * Stores a webhook event, and tries to handle it. Stripe gets its answer after a short wait, even
   * if the handling has not finished.
   */
  async receive(event: Stripe.Event): Promise<void> {
    const { id } = event
    const news = summaryOf(event)
    if (!news) return
    await this.atomicPhase_(async (manager) => {
      const [isNew] = await manager.query(
        "INSERT INTO markethall_stripe_event (id) VALUES ($1) ON CONFLICT DO NOTHING RETURNING id",
        [id],
      )
      const runAt = new Date(Date.now() + HEAD_START_MS)
      if (isNew) await stripeEvent.enqueue(manager, { id, news }, { runAt })
    })
    const running = this.asWorker((context) => runJobNow(context, stripeEvent.name, id))
    await Promise.race([
      running.catch(() => undefined),
      sleep(WEBHOOK_WAIT_MS, undefined, { ref: false }),
    ])
  }

  /**
   * Reads the charges that have just been captured, because a payout has to know how they settled.
   */
  catchUpOnPayments(): Promise<void> {
    return this.asWorker((context) => runNewJobs(context, STRIPE_TASKS.payment.name))
  }

  /** Deletes the ids of old events. An id is kept for longer than Stripe redelivers its event. */
  async forgetOldEvents(): Promise<void> {
    await this.manager_.query(
      "DELETE FROM markethall_stripe_event WHERE received_at < now() - interval '30 days'",
    )
  }

  private asWorker(work: (context: Context) => Promise<void>): Promise<void> {
    return asSystem("Stripe's tasks span stores", () => work(contextOf(this.__container__)))
  }
}
