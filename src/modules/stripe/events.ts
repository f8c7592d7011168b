import type Stripe from "stripe"
import { settings } from "../../platform/settings/settings"
import { stripe } from "./client"
import { refusal } from "./refusals"

/** What is stored of a webhook event. The event only tells us which object to fetch from Stripe. */
export interface StripeEventSummary {
  type: string
  id: string
  /** Set if the event comes from a connected account. */
  account?: string
  payment_intent?: string | null
  last4?: string
}

/**
 * Verifies a webhook's signature against each secret, since the platform's endpoint and the
 * connected accounts' have different ones.
 */
export function verify(body: Buffer, signature: string, secrets: string[]): Stripe.Event {
  const { webhooks } = stripe()
  for (const secret of secrets) {
    try {
      return webhooks.constructEvent(body, signature, secret)
    } catch {
      continue
    }
  }
  throw refusal("stripe_signature_invalid")
}

/**
 * Returns undefined if the event's mode is not the API key's. A live Connect endpoint also gets
 * test events.
 */
export function summaryOf({
  type,
  account,
  livemode,
  data,
}: Stripe.Event): StripeEventSummary | undefined {
  if (livemode !== settings().stripe?.apiKey.includes("_live_")) return undefined
  const { id, payment_intent, last4 } = data.object as Omit<StripeEventSummary, "type">
  return { type, account, id, payment_intent, last4 }
}
