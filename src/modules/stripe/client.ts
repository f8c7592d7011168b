import { setTimeout as sleep } from "node:timers/promises"
import Stripe from "stripe"
import { callExternalService } from "../../platform/database/transactions"
import { settings } from "../../platform/settings/settings"
import { refusal } from "./refusals"

const RATE_LIMIT_WAITS_MS = [500, 2000]

let client: Stripe | undefined

/** The Stripe client. Its requests use the API version of the installed SDK. */
export function stripe(): Stripe {
  const config = settings().stripe
  if (!config) throw refusal("stripe_not_set_up")
  if (client) return client
  const url = new URL(config.apiUrl)
  const http = Stripe.createNodeHttpClient()
  client = new Stripe(config.apiKey, {
    host: url.hostname,
    port: url.port || undefined,
    protocol: url.protocol === "http:" ? "http" : "https",
    timeout: config.timeoutSeconds * 1000,
    // With retries on, the SDK also gives every write an idempotency key.
    maxNetworkRetries: 1,
    telemetry: false,
    httpClient: {
      getClientName: () => http.getClientName(),
      makeRequest: (...request) => callExternalService(() => http.makeRequest(...request)),
    },
  })
  return client
}

export const isStripeError = (error: unknown): error is Stripe.errors.StripeError =>
  error instanceof Stripe.errors.StripeError

/**
 * Whether Stripe has certainly not carried out the request. A timeout, a 409, a 429 or a 500 leaves
 * that unknown.
 */
export const isRefused = (error: unknown): error is Stripe.errors.StripeError =>
  error instanceof Stripe.errors.StripeInvalidRequestError ||
  error instanceof Stripe.errors.StripePermissionError ||
  error instanceof Stripe.errors.StripeCardError

/** The minimum charge depends on the currency that the platform settles in, so only Stripe can tell. */
export const isBelowMinimum = (error: unknown): error is Stripe.errors.StripeError =>
  isRefused(error) && error.code === "amount_too_small"

/** A `catch` handler that turns Stripe's refusal into undefined, and rethrows any other error. */
export function ignoreRefusal(error: unknown): undefined {
  if (!isRefused(error)) throw error
  return undefined
}

/**
 * Retries a call that was rate limited. The SDK retries network and server errors, but not a plain
 * 429.
 */
export async function retryingRateLimits<T>(call: () => Promise<T>): Promise<T> {
  for (const wait of RATE_LIMIT_WAITS_MS) {
    try {
      return await call()
    } catch (error) {
      if (!isStripeError(error) || error.statusCode !== 429) throw error
      await sleep(wait)
    }
  }
  return call()
}

/** Collects the items of all the pages of a list. */
export async function allOf<T>(list: AsyncIterable<T>): Promise<T[]> {
  const items: T[] = []
  for await (const item of list) items.push(item)
  return items
}

export const isStripeProvider = (id: string): boolean => /^stripe(-|$)/.test(id)

/**
 * giropay has been discontinued. Its provider stays for earlier payments, and for the regions that
 * still list it.
 */
export const GIROPAY = "stripe-giropay"
