import { settings } from "../../../platform/settings/settings"
import { Uses } from "../../../platform/uses"
import type { Payout } from "../../money/models/payout"
import type { PayoutAccount } from "../../money/models/payout-account"
import type { Conversion, Outcome, PayoutProvider } from "../../money/payouts/provider"
import MoneyPayoutProviderService from "../../money/services/payout-provider"
import { stripeProvider, transferBlockOf } from "../payout-provider"
import { UNREACHABLE } from "../refusals"
import type StripeTaskService from "./stripe-task"

/**
 * Selects how the latest charges of the store in `$1`, in the currency `$2`, have settled in
 * another currency.
 */
const CONVERSION = `
  SELECT currency_code, sum(charged)::float8 AS charged, sum(amount)::float8 AS settled FROM (
    SELECT settled.* FROM "order" sold JOIN payment ON payment.order_id = sold.parent_order_id
    JOIN stripe_transaction settled ON settled.payment_id = payment.id AND charged > 0
    WHERE sold.store_id = $1 AND sold.currency_code = $2 AND settled.currency_code <> $2
    ORDER BY sold.created_at DESC LIMIT 20) latest
  GROUP BY currency_code ORDER BY max(created_at) DESC LIMIT 1`

export default class PayoutProviderService extends MoneyPayoutProviderService {
  @Uses() protected readonly stripeTaskService!: StripeTaskService

  override retrieve(id: string): PayoutProvider {
    if (id !== stripeProvider.id) return super.retrieve(id)
    return { ...stripeProvider, send: (payout) => this.transfer(payout) }
  }

  /**
   * With Stripe on, a store is paid manually only if it has a bank account and no Stripe account.
   */
  override forAccount(account: PayoutAccount | null): PayoutProvider {
    const isAtStripe = settings().stripe && (account?.stripe_account_id || !account?.bank_account)
    return isAtStripe ? stripeProvider : super.forAccount(account)
  }

  override async conversionOf(
    storeId: string,
    currencyCode: string,
  ): Promise<Conversion | undefined> {
    const [conversion] = await this.activeManager_.query(CONVERSION, [storeId, currencyCode])
    return conversion
  }

  override async prepareRun(): Promise<string[]> {
    if (!settings().stripe) return super.prepareRun()
    await this.stripeTaskService.catchUpOnPayments()
    return [stripeProvider.id]
  }

  override async refresh(account: PayoutAccount): Promise<Partial<PayoutAccount>> {
    const { stripe_account_id: id, stripe_blocked_by: block } = account
    if (!settings().stripe || !id || !block) return super.refresh(account)
    return { stripe_blocked_by: await transferBlockOf(id).catch(() => block) }
  }

  /**
   * Sends a transfer. An account in an unreachable country is disconnected, so that its store can
   * be paid manually.
   */
  private async transfer(payout: Payout): Promise<Outcome> {
    const outcome = await stripeProvider.send(payout)
    if (outcome.status === "failed" && outcome.problem === UNREACHABLE) {
      await this.activeManager_.query(
        "UPDATE payout_account SET stripe_account_id = NULL, stripe_blocked_by = $2 WHERE stripe_account_id = $1",
        [payout.destination.stripe_account_id, UNREACHABLE],
      )
    }
    return outcome
  }
}
