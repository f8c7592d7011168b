import type Stripe from "stripe"
import { settings } from "../../platform/settings/settings"
import { stripe } from "./client"
import { refusal } from "./refusals"

/** An event only says which object to look at, so this is all that is kept of it. */
export interface StripeEventSummary {
  type: string
  id: string
  /** Set where the event is a connected account's own. */
  account?: string
  payment_intent?: string | null
  last4?: string
}

/** The endpoint for the platform and the one for its stores each have a secret. */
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

/** Undefined for an event of test mode, which a live Connect endpoint gets too. */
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
