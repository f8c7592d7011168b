import { BaseService } from "../../../services/support/base-service"
import type { PayoutAccount } from "../models/payout-account"
import { manualProvider } from "../payouts/manual"
import type { Conversion, PayoutProvider } from "../payouts/provider"
import { refusal } from "../refusals"

/** The ways in which a store can be paid. A provider's module extends it. */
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

  /** Called before a run. Returns the ids of the providers whose pending payouts it has to send again. */
  async prepareRun(): Promise<string[]> {
    return []
  }

  /** Asks the provider how an account stands. Returns the columns that may have changed. */
  async refresh(_account: PayoutAccount): Promise<Partial<PayoutAccount>> {
    return {}
  }
}
