import {
  PaymentProviderService as MedusaPaymentProviderService,
  type Payment,
} from "@medusajs/medusa"
import { Lifetime } from "awilix"

/** How orders have to treat a payment provider. */
export interface Traits {
  name: string
  /** It moves no money: someone has to say that it has arrived. */
  isManual: boolean
  /** With one that captures all or nothing, a canceled part is refunded at capture. */
  capturesPart: boolean
}

export const MANUAL_PROVIDERS = ["manual", "system"]

/** What orders ask about payments, beyond Medusa's own. A provider's module extends it. */
export default class PaymentProviderService extends MedusaPaymentProviderService {
  static LIFE_TIME = Lifetime.SCOPED

  traitsOf({ provider_id }: Pick<Payment, "provider_id">): Traits {
    const isManual = MANUAL_PROVIDERS.includes(provider_id)
    return { name: provider_id, isManual, capturesPart: isManual }
  }

  /** Called before a checkout takes its locks. The returned function is put around that checkout. */
  async readAhead(_cartId: string): Promise<<T>(work: () => T) => T> {
    return (work) => work()
  }

  /** Around the booking of a refund that somebody has asked for. The caller holds the purchase's lock. */
  async refunding(_orderId: string, _amount: number, book: () => Promise<unknown>): Promise<void> {
    await book()
  }
}
