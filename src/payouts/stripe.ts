import { setTimeout as sleep } from "node:timers/promises"
import Stripe from "stripe"
import type { Payout } from "../models/payout"
import { transferableAtStripe, unitsDifferAtStripe } from "../money/currencies"
import type { Outcome, PayoutProvider } from "./provider"
import { stripe } from "./stripe-client"

const { StripeError, StripeInvalidRequestError, StripePermissionError } = Stripe.errors

const RATE_LIMIT_WAITS_MS = [500, 2000]

/** The SDK retries what may have been a fault, but not a plain 429. */
async function patiently<T>(call: () => Promise<T>): Promise<T> {
  for (const wait of RATE_LIMIT_WAITS_MS) {
    try {
      return await call()
    } catch (error) {
      if (!(error instanceof StripeError) || error.statusCode !== 429) throw error
      await sleep(wait)
    }
  }
  return call()
}

/** Why Stripe would take no transfer to an account. Null if it would. */
export async function blockOn(accountId: string): Promise<string | null> {
  try {
    const { capabilities, requirements } = await patiently(() =>
      stripe().accounts.retrieve(accountId),
    )
    if (capabilities?.transfers === "active") return null
    return requirements?.disabled_reason ?? "onboarding is not finished"
  } catch (error) {
    if (error instanceof StripePermissionError) return "the account has been disconnected"
    throw error
  }
}

async function earlierTransfer({ id, destination }: Payout): Promise<Stripe.Transfer | undefined> {
  const filter = { destination: destination.stripe_account_id, transfer_group: id, limit: 100 }
  const { data } = await patiently(() => stripe().transfers.list(filter))
  return data.find(({ metadata }) => metadata.payout_id === id)
}

async function transfer(payout: Payout): Promise<Outcome> {
  const { id, amount, currency_code: currency, destination } = payout
  try {
    const made = await patiently(() =>
      stripe().transfers.create(
        {
          amount,
          currency,
          destination: destination.stripe_account_id,
          transfer_group: id,
          metadata: { payout_id: id },
        },
        { idempotencyKey: id },
      ),
    )
    return { status: "paid", reference: made.id }
  } catch (error) {
    // A 409 means that the same key is still being worked on.
    const isRejected = error instanceof StripeInvalidRequestError && error.statusCode !== 409
    if (isRejected) return { status: "failed", problem: error.message }
    throw error
  }
}

/** Transfers from the platform's balance to each store's Express account. */
export const stripeProvider: PayoutProvider = {
  id: "stripe",

  async plan(account, available, code) {
    const stripe_account_id = account?.stripe_account_id
    if (unitsDifferAtStripe(code)) return { problem: `Stripe and Medusa count ${code} differently` }
    if (!stripe_account_id) return { problem: "The store has not connected a Stripe account" }
    const block = await blockOn(stripe_account_id)
    if (block) return { problem: `Stripe takes no transfers for the store: ${block}` }
    return { amount: transferableAtStripe(available, code), destination: { stripe_account_id } }
  },

  /**
   * The payout's id is its idempotency key, which covers a day. Looking for its transfer first
   * covers the time after that. A timeout or a 500 proves nothing, so the payout stays pending.
   */
  async send(payout) {
    try {
      const earlier = await earlierTransfer(payout)
      return earlier ? { status: "paid", reference: earlier.id } : await transfer(payout)
    } catch (error) {
      if (!(error instanceof StripeError)) throw error
      return { status: "pending", problem: error.message }
    }
  },
}
