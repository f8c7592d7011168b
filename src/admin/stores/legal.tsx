import type { Store } from "@medusajs/medusa"
import { countries } from "medusa-dashboard/utils/countries"
import type { ReactElement } from "react"
import { legalText } from "../../platform/language/legal-text"
import { linesOfText } from "../../platform/language/lines"
import { changedOf } from "../shared/edits"
import { Field, SelectField, TextField, type Option } from "../shared/fields"
import { Action } from "../shared/form"
import { formatDate } from "../shared/format"
import { Card } from "../shared/layout"
import { role } from "../shell/role"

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
      label="Legal name"
      name="legal_name"
      required={required}
      maxLength={255}
      defaultValue={store?.legal_name ?? ""}
    />
    <TextField
      label="Business address"
      name="legal_address"
      rows={2}
      maxLength={1000}
      defaultValue={store?.legal_address ?? ""}
    />
    <SelectField
      label="Country"
      name="country_code"
      required={required}
      defaultValue={store?.country_code ?? ""}
      options={[
        ["", "Choose one"],
        ...countries.map(({ alpha2, name }): Option => [alpha2.toLowerCase(), name]),
      ]}
    />
    <Field
      label="Tax ID"
      name="tax_id"
      required={required}
      maxLength={100}
      defaultValue={store?.tax_id ?? ""}
    />
  </>
)

export const LegalCard = ({ store }: { store: Store }): ReactElement => (
  <Card
    title="Legal details"
    hint={
      store.legal_name
        ? linesOfText(
            legalText(store),
            store.terms_accepted_at &&
              `Accepted the terms on ${formatDate(store.terms_accepted_at)}`,
          )
        : "Invoices carry them, and never change. Fill them in before the first sale."
    }
    actions={
      role() !== "member" && (
        <Action
          label="Edit legal details"
          hint="For the invoices that are issued from now on."
          submit="Save"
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
