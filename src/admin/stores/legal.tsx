import type { Store } from "@medusajs/medusa"
import { countries } from "medusa-dashboard/utils/countries"
import type { ReactElement } from "react"
import { legalText } from "../../platform/language/legal-text"
import { linesOfText } from "../../platform/language/lines"
import { changedOf } from "../shared/edits"
import { Field, SelectField, TextField, type Option } from "../shared/fields"
import { Action } from "../shared/form"
import { compareNames, countryName, formatDate } from "../shared/format"
import { Card } from "../shared/layout"
import { t as common } from "../shared/messages"
import { role } from "../shell/role"
import { t } from "./messages"

export const LEGAL_NAMES = ["legal_name", "legal_address", "country_code", "tax_id"]

export const LegalFields = ({
  store,
  required,
}: {
  store?: Store
  required?: boolean
}): ReactElement => (
  <>
    <Field
      label={t("stores.legal.name")}
      name="legal_name"
      required={required}
      maxLength={255}
      defaultValue={store?.legal_name ?? ""}
    />
    <TextField
      label={t("stores.legal.address")}
      name="legal_address"
      rows={2}
      maxLength={1000}
      defaultValue={store?.legal_address ?? ""}
    />
    <SelectField
      label={common("label.country")}
      name="country_code"
      required={required}
      defaultValue={store?.country_code ?? ""}
      options={[
        ["", common("field.chooseOne")],
        ...countries
          .map(({ alpha2 }): Option => [alpha2.toLowerCase(), countryName(alpha2)])
          .sort(([, one], [, other]) => compareNames(one, other)),
      ]}
    />
    <Field
      label={t("stores.legal.taxId")}
      name="tax_id"
      required={required}
      maxLength={100}
      defaultValue={store?.tax_id ?? ""}
    />
  </>
)

export const LegalCard = ({ store }: { store: Store }): ReactElement => (
  <Card
    title={t("stores.legal.title")}
    hint={
      store.legal_name
        ? linesOfText(
            legalText(store),
            store.terms_accepted_at &&
              t("stores.legal.termsAccepted", { date: formatDate(store.terms_accepted_at) }),
          )
        : t("stores.legal.empty")
    }
    actions={
      role() !== "member" && (
        <Action
          label={t("stores.legal.edit.label")}
          hint={t("stores.legal.edit.hint")}
          submit={common("action.save")}
          onSubmit={(_, api, __, edits) =>
            api.post(`/stores/${store.id}`, changedOf(edits, LEGAL_NAMES))
          }
        >
          <LegalFields store={store} />
        </Action>
      )
    }
  />
)
