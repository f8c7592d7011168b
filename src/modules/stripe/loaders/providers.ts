import type { MedusaContainer } from "@medusajs/medusa"
import { aliasTo, asFunction } from "awilix"
import { settings } from "../../../platform/settings/settings"
import { StripeProvider } from "../provider"

/**
 * The provider ids and service names that `medusa-payment-stripe` uses, each with its bank method.
 */
export const PROVIDERS: [id: string, name: string, method?: string][] = [
  ["stripe", "stripeProviderService"],
  ["stripe-bancontact", "stripeBancontactService", "bancontact"],
  ["stripe-blik", "stripeBlikService", "blik"],
  ["stripe-giropay", "stripeGiropayService", "giropay"],
  ["stripe-ideal", "stripeIdealService", "ideal"],
  ["stripe-przelewy24", "stripePrzelewy24Service", "p24"],
]

export default async function registerStripe(container: MedusaContainer): Promise<void> {
  if (!settings().stripe) return
  for (const [id, name, method] of PROVIDERS) {
    class Provider extends StripeProvider {
      static override identifier = id
      protected readonly method = method
      constructor() {
        super(container.cradle)
      }
    }
    const provider = asFunction(() => new Provider()).singleton()
    container.registerAdd("paymentProviders", provider)
    container.register({ [name]: provider, [`pp_${id}`]: aliasTo(name) })
  }
}
