import type { Client } from "@medusajs/medusa-js"
import { refusalIn } from "../shared/errors"

const PASSING = ["idempotency_key_in_use", "request_conflict"]

/**
 * Medusa's client sends a request again after any 409. Most of Markethall's 409s say that a record has
 * changed, which waiting does not mend. This keeps the retry for requests that met each other.
 */
export function retryOnlyPassingConflicts(client: Client): void {
  const { shouldRetryCondition } = Object.getPrototypeOf(client) as Client
  client.shouldRetryCondition = (error, ...counts) => {
    const isLasting =
      error.response?.status === 409 && !PASSING.includes(refusalIn(error).reason ?? "")
    return !isLasting && shouldRetryCondition.call(client, error, ...counts)
  }
}
