// Before API version 2025-03-31.basil, Stripe reported the uncaptured part of a hold as a Refund,
// and gave the charge a balance transaction for the whole hold. Payments from that time still have
// this form.
import type Stripe from "stripe"
import { allOf, retryingRateLimits, stripe } from "./client"
import { expanded, readWithCharge, type Intent } from "./intents"
import { t } from "./notice-messages"

/** How far a converted amount may differ from the amount times its rate, beyond rounding. */
const RATE_TOLERANCE = 0.01

/** The cause under which a refund made in Stripe's dashboard is booked. */
export const DASHBOARD_REFUND_CAUSE = { reason: "other", note: t("refund.atStripe") }

export const hasFailed = ({ status }: Stripe.Refund): boolean =>
  status === "failed" || status === "canceled"

export const isPending = ({ status }: Stripe.Refund): boolean =>
  status === "pending" || status === "requires_action"

export const isOurs = ({ metadata }: Stripe.Refund): boolean => Boolean(metadata?.refund_id)

/** Every Refund of an intent, newest first. */
export const listRefunds = (payment_intent: string): Promise<Stripe.Refund[]> =>
  retryingRateLimits(() => allOf(stripe().refunds.list({ payment_intent, limit: 100 })))

/**
 * The amount that the intent's balance transaction is for: the held or the captured one. Undefined
 * if that cannot be determined.
 */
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
 * Finds the Refund that only represents the uncaptured part: the oldest one of that amount that
 * Markethall did not create. If the balance transaction is for the captured amount there is none,
 * and a refund of that amount is real.
 */
export function uncapturedAmong(
  refunds: Stripe.Refund[],
  intent: Intent,
): Stripe.Refund | undefined {
  const uncaptured = intent.amount - intent.amount_received
  if (settledAmountOf(intent) === intent.amount_received) return undefined
  return refunds.findLast((refund) => !isOurs(refund) && refund.amount === uncaptured)
}

/**
 * An intent's real refunds, and separately the Refund that represents its uncaptured part, if there
 * is one.
 */
export async function refundsOf(
  intentId: string,
): Promise<{ refunds: Stripe.Refund[]; uncaptured?: Stripe.Refund }> {
  const all = await listRefunds(intentId)
  const uncaptured = all.every(isOurs)
    ? undefined
    : uncapturedAmong(all, await readWithCharge(intentId))
  return { refunds: all.filter((refund) => refund !== uncaptured), uncaptured }
}
