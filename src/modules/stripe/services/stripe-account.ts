import { randomUUID } from "node:crypto"
import type Stripe from "stripe"
import { PayoutAccount } from "../../money/models/payout-account"
import { transferBlockOf } from "../payout-provider"
import { commitSoFar } from "../../../platform/database/transactions"
import { settings } from "../../../platform/settings/settings"
import { Uses } from "../../../platform/uses"
import { isRefused, retryingRateLimits, stripe } from "../client"
import { isReachable } from "../countries"
import type PayoutAccountService from "../../money/services/payout-account"
import { BaseService } from "../../../services/support/base-service"
import { refusal } from "../refusals"

type Attempt = NonNullable<PayoutAccount["stripe_attempt"]>

/** Allows for a difference between our clock and Stripe's. */
const CLOCK_SKEW_SECONDS = 3600

async function earlierAccount({ key, since }: Attempt): Promise<Stripe.Account | undefined> {
  for await (const account of stripe().accounts.list({
    created: { gte: since - CLOCK_SKEW_SECONDS },
    limit: 100,
  })) {
    if (account.metadata?.attempt === key) return account
  }
  return undefined
}

// `card_payments` is requested too, because Stripe grants `transfers` alone only to platforms that
// it has approved for that.
const createAccount = (store_id: string, { key, country }: Attempt): Promise<Stripe.Account> =>
  retryingRateLimits(() =>
    stripe().accounts.create(
      {
        type: "express",
        country,
        metadata: { store_id, attempt: key },
        capabilities: { card_payments: { requested: true }, transfers: { requested: true } },
      },
      { idempotencyKey: key },
    ),
  )

/** Manages each store's Stripe Express account. */
export default class StripeAccountService extends BaseService {
  @Uses() protected readonly payoutAccountService!: PayoutAccountService

  /**
   * Creates an onboarding link, and the account on first use. Each link works once, for a few
   * minutes.
   */
  async onboardingLink(
    storeId?: string,
    country?: string,
  ): Promise<{ url: string; expires_at: Date }> {
    if ((await isReachable(country)) === false) throw refusal("stripe_country_unreachable")
    const account = await this.ensureAccount(storeId, country)
    const back = `${settings().publicUrl}/app/a/payouts`
    const { url, expires_at } = await retryingRateLimits(() =>
      stripe().accountLinks.create({
        account,
        type: "account_onboarding",
        refresh_url: back,
        return_url: back,
      }),
    )
    return { url, expires_at: new Date(expires_at * 1000) }
  }

  async dashboardLink(storeId?: string): Promise<{ url: string }> {
    const { stripe_account_id: id } = await this.payoutAccountService.retrieve(storeId)
    if (!id) throw refusal("stripe_account_not_connected")
    const { url } = await retryingRateLimits(() => stripe().accounts.createLoginLink(id))
    return { url }
  }

  /** Fetches the account's current state from Stripe, since its events can arrive in any order. */
  async refresh(stripe_account_id: string): Promise<void> {
    const account = await this.manager_.findOneBy(PayoutAccount, { stripe_account_id })
    if (!account) return
    await this.payoutAccountService.change(account.store_id, async () => ({
      stripe_blocked_by: await transferBlockOf(stripe_account_id),
    }))
  }

  /**
   * Creates the store's account exactly once. The attempt is committed before it is sent. Until
   * Stripe has refused it, every retry first looks for its account, and otherwise repeats it with
   * the same idempotency key.
   */
  private async ensureAccount(storeId?: string, country?: string): Promise<string> {
    // This throws if Stripe is not set up, before an attempt is stored.
    stripe()
    await commitSoFar()
    const fresh = { key: `account:${randomUUID()}`, country, since: Math.floor(Date.now() / 1000) }
    const {
      store_id,
      stripe_account_id,
      stripe_attempt: attempt,
    } = await this.payoutAccountService.change(storeId, async (account) =>
      account.stripe_account_id || account.stripe_attempt ? {} : { stripe_attempt: fresh },
    )
    if (stripe_account_id || !attempt) return String(stripe_account_id)

    const earlier = attempt.key === fresh.key ? undefined : await earlierAccount(attempt)
    const { id } =
      earlier ??
      (await createAccount(store_id, attempt).catch(async (error) => {
        if (!isRefused(error)) throw error
        await this.payoutAccountService.change(store_id, async () => ({ stripe_attempt: null }))
        throw error.code === "country_unsupported" ? refusal("stripe_country_unreachable") : error
      }))
    await this.payoutAccountService.setStripeAccount(store_id, id)
    return id
  }
}
