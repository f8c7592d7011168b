import { JobType } from "../../platform/outbox/job-type"
import { isRefused } from "./client"
import type { StripeEventSummary } from "./events"

/**
 * Whether Stripe does not know the object, as with a test payment under live keys. After any other
 * error, a task is retried for ever.
 */
const isUnknownAtStripe = (error: Error): boolean =>
  isRefused(error) && error.code === "resource_missing"

const task = <Payload extends { id: string }>(kind: string): JobType<Payload> =>
  new JobType<Payload>(`stripe.${kind}`, {
    key: ({ id }) => id,
    describe: ({ id }) => id,
    isPermanent: isUnknownAtStripe,
  })

/** Acts on an event from Stripe's webhook. */
export const stripeEvent = task<{ id: string; news: StripeEventSummary }>("event")

/** The outbox jobs that call Stripe. The `id` is a payment intent's, except in `refund`. */
export const STRIPE_TASKS = {
  /** Watches an intent until it is captured and settled. */
  payment: task("payment"),
  /**
   * Cancels or refunds an intent that no cart can use any more. A trigger on `payment_session` also
   * enqueues this job.
   */
  release: task("release"),
  /** Sends the refund that has this id in `stripe_refund`. */
  refund: task("refund"),
  /** Reconciles all of an intent's refunds with Stripe's list. */
  refunds: task("refunds"),
  /** Reverses transfers to cover the negative balances of the stores in the intent's purchase. */
  shortfall: task("shortfall"),
}
