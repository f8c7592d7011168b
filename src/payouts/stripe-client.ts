import Stripe from "stripe"
import { settings } from "../config/settings"
import { notAllowed } from "../errors"

let client: Stripe | undefined

/** The one client, which Medusa's Stripe plugin is given too. */
export function stripe(): Stripe {
  const config = settings().stripe
  if (!config) throw notAllowed("Stripe is not set up: STRIPE_API_KEY is not set")
  const url = new URL(config.apiUrl)
  client ??= new Stripe(config.apiKey, {
    apiVersion: "2022-11-15",
    host: url.hostname,
    port: url.port || undefined,
    protocol: url.protocol === "http:" ? "http" : "https",
    timeout: config.timeoutSeconds * 1000,
    // With retries on, the SDK also gives every write an idempotency key.
    maxNetworkRetries: 1,
    telemetry: false,
  })
  return client
}
