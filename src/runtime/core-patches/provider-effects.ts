import { FulfillmentProviderService, PaymentProviderService } from "@medusajs/medusa"
import { noteExternalEffect } from "../../platform/database/transactions"

type Methods = Record<string, (...args: unknown[]) => Promise<unknown>>

const EFFECTS: [prototype: object, methods: string[]][] = [
  [
    PaymentProviderService.prototype,
    ["capturePayment", "cancelPayment", "refundPayment", "refundFromPayment"],
  ],
  [
    FulfillmentProviderService.prototype,
    ["createFulfillment", "cancelFulfillment", "createReturn"],
  ],
]

/**
 * Records when a payment or fulfilment provider has acted, which happens in the middle of a
 * transaction. A keyed write that fails after that transaction then commits the record of the
 * action, instead of rolling everything back.
 */
export function noteProviderEffects(): void {
  for (const [prototype, names] of EFFECTS) {
    const methods = prototype as Methods
    for (const name of names) {
      const original = methods[name]
      methods[name] = async function (...args) {
        const result = await original.apply(this, args)
        noteExternalEffect()
        return result
      }
    }
  }
}
