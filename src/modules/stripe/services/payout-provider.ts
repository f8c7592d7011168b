import { settings } from "../../../platform/settings/settings"
import { Uses } from "../../../platform/uses"
import type { PayoutAccount } from "../../money/models/payout-account"
import type { PayoutProvider } from "../../money/payouts/provider"
import MoneyPayoutProviderService from "../../money/services/payout-provider"
import { stripeProvider, blockOn } from "../payout-provider"
import type StripeTaskService from "./stripe-task"

export default class PayoutProviderService extends MoneyPayoutProviderService {
  @Uses() protected readonly stripeTaskService!: StripeTaskService

  override retrieve(id: string): PayoutProvider {
    return id === stripeProvider.id ? stripeProvider : super.retrieve(id)
  }

  /** With Stripe on, a store that has a bank account and no Stripe account is paid by hand. */
  override forAccount(account: PayoutAccount | null): PayoutProvider {
    const isAtStripe = settings().stripe && (account?.stripe_account_id || !account?.bank_account)
    return isAtStripe ? stripeProvider : super.forAccount(account)
  }

  override async prepareRun(): Promise<string[]> {
    if (!settings().stripe) return super.prepareRun()
    await this.stripeTaskService.catchUpOnPayments()
    return [stripeProvider.id]
  }

  override async refresh(account: PayoutAccount): Promise<Partial<PayoutAccount>> {
    const { stripe_account_id: id, stripe_blocked_by: block } = account
    if (!settings().stripe || !id || !block) return super.refresh(account)
    return { stripe_blocked_by: await blockOn(id).catch(() => block) }
  }
}
