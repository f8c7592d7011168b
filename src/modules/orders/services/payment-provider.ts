import {
  PaymentProviderService as MedusaPaymentProviderService,
  type Payment,
} from "@medusajs/medusa"
import { Lifetime } from "awilix"

/** The properties of a payment provider that decide how orders treat it. */
export interface Traits {
  name: string
  /** The provider moves no money, so someone has to confirm that the payment has arrived. */
  isManual: boolean
  /**
   * Whether the provider can capture part of a payment. If it cannot, a canceled store order is
   * refunded at capture.
   */
  capturesPart: boolean
}

export const MANUAL_PROVIDERS = ["manual", "system"]

/**
 * Adds the methods that the orders module needs of payment providers. A provider's module extends
 * this service.
 */
export default class PaymentProviderService extends MedusaPaymentProviderService {
  static LIFE_TIME = Lifetime.SCOPED

  traitsOf({ provider_id }: Pick<Payment, "provider_id">): Traits {
    const isManual = MANUAL_PROVIDERS.includes(provider_id)
    return { name: provider_id, isManual, capturesPart: isManual }
  }

  /**
   * Called before a checkout takes its locks, so that a provider can fetch data early. The checkout
   * runs inside the returned function.
   */
  async readAhead(_cartId: string): Promise<<T>(work: () => T) => T> {
    return (work) => work()
  }

  /**
   * Wraps the booking of a requested refund, which `book` performs. The caller must hold the
   * purchase's lock.
   */
  async refunding(_orderId: string, _amount: number, book: () => Promise<unknown>): Promise<void> {
    await book()
  }
}
