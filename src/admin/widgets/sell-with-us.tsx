import type { WidgetConfig } from "@medusajs/admin"
import { useMedusa } from "medusa-react"
import type { ReactElement } from "react"
import type { Values } from "../shared/edits"
import { Check, Field, TextField, NewPasswordField } from "../shared/fields"
import { Action } from "../shared/form"
import { useMarketplace } from "../shared/marketplace"
import { load } from "../shell/load"
import { LegalFields } from "../stores/legal"

const SellWithUsWidget = (): ReactElement => {
  const [{ client }, marketplace] = [useMedusa(), useMarketplace()]
  async function apply({ accepts_terms, ...application }: Values): Promise<void> {
    const given = Object.fromEntries(Object.entries(application).filter(([, value]) => value))
    await client.client.request("POST", "/store/stores", {
      ...given,
      accepts_terms: Boolean(accepts_terms),
    })
    await client.admin.auth.createSession({
      email: application.email,
      password: application.password,
    })
    load("/a/orders")
  }
  return (
    <div className="flex justify-center">
      <Action
        label="Sell with us"
        hint="You can prepare your store at once. It opens when the marketplace has approved it."
        submit="Apply"
        startsOpen={location.hash === "#sell"}
        onSubmit={apply}
      >
        <Field
          label="Store name"
          name="name"
          required
          maxLength={100}
          autoComplete="organization"
        />
        <TextField
          label="What do you sell?"
          hint="Shoppers read this on your store's page. You can change it later."
          name="description"
        />
        {marketplace?.asks_legal_details && <LegalFields required />}
        <Field label="Your email" name="email" type="email" required autoComplete="email" />
        <NewPasswordField />
        {marketplace?.terms && (
          <>
            <p
              tabIndex={0}
              role="region"
              aria-label="The terms"
              className="txt-small bg-grey-5 max-h-32 overflow-auto whitespace-pre-line rounded-md p-2 text-left"
            >
              {marketplace.terms}
            </p>
            <Check label="I accept the terms" name="accepts_terms" required />
          </>
        )}
      </Action>
    </div>
  )
}

export const config: WidgetConfig = { zone: "login.after" }

export default SellWithUsWidget
