// Before API version 2025-03-31.basil, Stripe reports the part of a hold that was not captured as a
// Refund, and gives the charge a balance transaction for the whole hold. Earlier payments stay so.
import type Stripe from "stripe"
import { allOf, retryingRateLimits, stripe } from "./client"
import { expanded, readWithCharge, type Intent } from "./intents"

/** How far a converted amount may be from the amount times its rate, besides the rounding. */
const RATE_TOLERANCE = 0.01

/** The cause under which a refund that is not ours is booked. */
export const AT_STRIPE = { reason: "other", note: "Refunded in Stripe's dashboard" }

export const hasFailed = ({ status }: Stripe.Refund): boolean =>
  status === "failed" || status === "canceled"

export const isPending = ({ status }: Stripe.Refund): boolean =>
  status === "pending" || status === "requires_action"

export const isOurs = ({ metadata }: Stripe.Refund): boolean => Boolean(metadata?.refund_id)

/** Every Refund of an intent, the newest first. */
export const listRefunds = (payment_intent: string): Promise<Stripe.Refund[]> =>
  retryingRateLimits(() => allOf(stripe().refunds.list({ payment_intent, limit: 100 })))

/** Which of the intent's two amounts its balance transaction is for. Undefined if that does not show. */
export function settledAmountOf(intent: Intent): number | undefined {
  const settled = expanded(expanded(intent.latest_charge)?.balance_transaction)
  const rate = settled?.currency === intent.currency ? 1 : settled?.exchange_rate
  if (!settled || !rate) return undefined
  const distance = (amount: number): number => Math.abs(amount * rate - settled.amount)
  const { amount: held, amount_received: captured } = intent
  const nearest = distance(held) < distance(captured) ? held : captured
  return distance(nearest) <= 1 + settled.amount * RATE_TOLERANCE ? nearest : undefined
}

/**
 * The Refund that only stands for what was not captured: the oldest of that amount that is not ours.
 * Where the balance transaction is for the captured amount, there is none, and such a refund is real.
 */
export function uncapturedAmong(
  refunds: Stripe.Refund[],
  intent: Intent,
): Stripe.Refund | undefined {
  const uncaptured = intent.amount - intent.amount_received
  if (settledAmountOf(intent) === intent.amount_received) return undefined
  return refunds.findLast((refund) => !isOurs(refund) && refund.amount === uncaptured)
}

/** An intent's refunds of money that was taken, and apart from them any that stands for the uncaptured part. */
export async function refundsOf(
  intentId: string,
): Promise<{ refunds: Stripe.Refund[]; uncaptured?: Stripe.Refund }> {
  const all = await listRefunds(intentId)
  const uncaptured = all.every(isOurs)
    ? undefined
    : uncapturedAmong(all, await readWithCharge(intentId))
  return { refunds: all.filter((refund) => refund !== uncaptured), uncaptured }
}
