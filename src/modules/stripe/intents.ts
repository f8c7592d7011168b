import type Stripe from "stripe"
import { AsyncContext } from "../../platform/async-context"
import { retryingRateLimits, stripe } from "./client"

export type Intent = Stripe.PaymentIntent

const DAY_MS = 86_400_000
/** The assumed length of a hold if the charge does not state it. Visa's holds can be this short. */
const SHORTEST_HOLD_MS = 4.5 * DAY_MS

const readAhead = new AsyncContext<Intent>()

export async function readIntent(id: string): Promise<Intent> {
  const known = readAhead.get()
  return known?.id === id ? known : retryingRateLimits(() => stripe().paymentIntents.retrieve(id))
}

export const readWithCharge = (id: string): Promise<Intent> =>
  retryingRateLimits(() =>
    stripe().paymentIntents.retrieve(id, { expand: ["latest_charge.balance_transaction"] }),
  )

/**
 * An intent as a session's or a payment's `data`. Storefronts expect the shape of API version
 * 2022-11-15, which had `invoice`.
 */
export const dataOf = (intent: Intent): Record<string, unknown> => ({ invoice: null, ...intent })

/** Runs `work` so that `readIntent` returns this intent without asking Stripe again. */
export const withKnownIntent = <T>(intent: Intent | undefined, work: () => T): T =>
  readAhead.run(intent, work)

/** Whether the payment is authorized or captured. */
export const isPaid = ({ status }: Intent): boolean =>
  status === "requires_capture" || status === "succeeded"

/** The object in an expanded field, or undefined if the field has only an id. */
export const expanded = <T extends object>(field?: string | T | null): T | undefined =>
  typeof field === "object" && field ? field : undefined

/** The latest time to capture: a day before the hold ends, which leaves time for an outage. */
export function lastTimeToCapture({ latest_charge }: Intent, authorizedAt: Date): Date {
  const seconds = expanded(latest_charge)?.payment_method_details?.card?.capture_before
  return new Date((seconds ? seconds * 1000 : Number(authorizedAt) + SHORTEST_HOLD_MS) - DAY_MS)
}
