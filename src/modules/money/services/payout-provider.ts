import { BaseService } from "../../../services/support/base-service"
import type { PayoutAccount } from "../models/payout-account"
import { manualProvider } from "../payouts/manual"
import type { Conversion, PayoutProvider } from "../payouts/provider"
import { refusal } from "../refusals"

/** The registry of payout providers. A provider's module extends this service to add its own. */
export default class PayoutProviderService extends BaseService {
  retrieve(id: string): PayoutProvider {
    if (id !== manualProvider.id) throw refusal("payout_provider_not_installed", { provider: id })
    return manualProvider
  }

  forAccount(_account: PayoutAccount | null): PayoutProvider {
    return manualProvider
  }

  /** Undefined unless a store's charges in this currency have settled in another. */
  async conversionOf(_storeId: string, _currencyCode: string): Promise<Conversion | undefined> {
    return undefined
  }

  /**
   * Called before a payout run. Returns the ids of the providers whose pending payouts the run has
   * to send again.
   */
  async prepareRun(): Promise<string[]> {
    return []
  }

  /**
   * Asks the provider for an account's current state. Returns the columns that may have changed.
   */
  async refresh(_account: PayoutAccount): Promise<Partial<PayoutAccount>> {
    return {}
  }
}
