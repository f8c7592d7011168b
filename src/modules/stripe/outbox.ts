import { JobType } from "../../platform/outbox/job-type"
import { isRefused } from "./client"
import type { StripeEventSummary } from "./events"

/** Such as a test payment, once the keys are live ones. After any other error, a task is retried for ever. */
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

/** What has to be asked of Stripe, or read from it. The `id` is an intent's, except in `refund`. */
export const STRIPE_TASKS = {
  /** Watches an intent until it is captured and settled. */
  payment: task("payment"),
  /** Cancels or refunds an intent that nothing can spend. A trigger on `payment_session` enqueues it too. */
  release: task("release"),
  /** Sends the row of `stripe_refund` with this id. */
  refund: task("refund"),
  /** Reads all of an intent's refunds. */
  refunds: task("refunds"),
  /** Reverses transfers for what the intent's stores now owe. */
  shortfall: task("shortfall"),
}
