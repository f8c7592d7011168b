import type { WidgetConfig } from "@medusajs/admin"
import { useMedusa } from "medusa-react"
import type { ReactElement } from "react"
import { currentLocale } from "../../platform/language/locales"
import { HOME } from "../shell/page-access"
import { t } from "../sign-in/messages"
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
      // A store without a language of its own follows the marketplace's default.
      locale: currentLocale() === marketplace?.locales[0] ? undefined : currentLocale(),
    })
    await client.admin.auth.createSession({
      email: application.email,
      password: application.password,
    })
    load(HOME)
  }
  return (
    <div className="flex justify-center">
      <Action
        label={t("signUp.label")}
        hint={t("signUp.hint")}
        submit={t("signUp.submit")}
        startsOpen={location.hash === "#sell"}
        onSubmit={apply}
      >
        <Field
          label={t("signUp.storeName")}
          name="name"
          required
          maxLength={100}
          autoComplete="organization"
        />
        <TextField
          label={t("signUp.description.label")}
          hint={t("signUp.description.hint")}
          name="description"
        />
        {marketplace?.asks_legal_details && <LegalFields required />}
        <Field label={t("signUp.email")} name="email" type="email" required autoComplete="email" />
        <NewPasswordField />
        {marketplace?.terms && (
          <>
            <p
              tabIndex={0}
              role="region"
              aria-label={t("signUp.terms")}
              className="txt-small bg-grey-5 max-h-32 overflow-auto whitespace-pre-line rounded-md p-2 text-start"
            >
              {marketplace.terms}
            </p>
            <Check label={t("signUp.acceptTerms")} name="accepts_terms" required />
          </>
        )}
      </Action>
    </div>
  )
}

export const config: WidgetConfig = { zone: "login.after" }

export default SellWithUsWidget
