import type { SettingConfig } from "@medusajs/admin"
import { Swatch } from "@medusajs/icons"
import type { ReactElement } from "react"
import { useGet, type Api } from "../../../../../admin/shared/api"
import { changedOf, type Edits, type Values } from "../../../../../admin/shared/edits"
import { Check, Field, TextField } from "../../../../../admin/shared/fields"
import { Action } from "../../../../../admin/shared/form"
import { labelKey } from "../../../../../admin/shared/label-keys"
import { Card, Facts, Loaded, Note, SettingsPage } from "../../../../../admin/shared/layout"
import { t as common } from "../../../../../admin/shared/messages"
import { TimeZoneField, timeZoneName } from "../../../../../admin/shared/time-zone-field"
import { usePictureUpload } from "../../../../../admin/shared/upload"
import { Zone } from "../../../../../admin/shared/zone"
import type { LegalPage, Marketplace } from "../../../../../types/marketplace"
import { LanguagesCard } from "../../languages"
import { t } from "../../messages"

const TEXTS: [field: LegalPage | "payment_instructions", title: string, hint: string][] = [
  [
    "payment_instructions",
    t("brand.paymentInstructions.title"),
    t("brand.paymentInstructions.hint"),
  ],
  ["terms", t("brand.terms.title"), t("brand.terms.hint")],
  ["privacy", t("brand.privacy.title"), t("brand.privacy.hint")],
  ["returns", t("brand.returns.title"), t("brand.returns.hint")],
]

function EditBrand({ brand }: { brand: Marketplace }): ReactElement {
  const upload = usePictureUpload()

  async function save(_: Values, api: Api, form: FormData, edits: Edits): Promise<unknown> {
    return api.post("/marketplace", {
      ...changedOf(edits, ["name", "description", "accent_color", "support_email", "time_zone"]),
      asks_legal_details:
        "asks_legal_details" in edits.values ? form.has("asks_legal_details") : undefined,
      logo: await upload(form.get("logo")),
    })
  }

  return (
    <Action
      label={t("brand.edit.label")}
      hint={t("brand.edit.hint")}
      submit={common("action.save")}
      onSubmit={save}
    >
      <Field
        label={common("label.name")}
        name="name"
        required
        maxLength={100}
        defaultValue={brand.name}
      />
      <TextField
        label={t("brand.tagline.label")}
        hint={t("brand.tagline.hint")}
        name="description"
        defaultValue={brand.description ?? ""}
      />
      <Field label={common("label.logo")} name="logo" type="file" accept="image/*" />
      <Field
        label={t("brand.accentColor.label")}
        hint={t("brand.accentColor.hint")}
        name="accent_color"
        type="color"
        defaultValue={brand.accent_color}
      />
      <Field
        label={t("brand.supportEmail.label")}
        hint={t("brand.supportEmail.hint")}
        name="support_email"
        type="email"
        defaultValue={brand.support_email ?? ""}
      />
      <TimeZoneField chosen={brand.time_zone} />
      <Check
        label={t("brand.asksLegalDetails")}
        name="asks_legal_details"
        defaultChecked={brand.asks_legal_details}
      />
    </Action>
  )
}

const BrandCard = ({ brand }: { brand: Marketplace }): ReactElement => (
  <Card
    title={brand.name}
    hint={brand.description}
    actions={
      <>
        <EditBrand brand={brand} />
        {brand.logo && (
          <Action
            label={common("action.removeLogo")}
            hint={t("brand.removeLogoHint")}
            onSubmit={(_, api) => api.post("/marketplace", { logo: null })}
          />
        )}
      </>
    }
  >
    <Facts
      of={{
        [labelKey(common("label.logo"))]: brand.logo ? (
          <img src={brand.logo} alt={t("brand.logoAlt")} className="h-12" />
        ) : (
          t("brand.notSet")
        ),
        [labelKey(t("brand.accentColor.label"))]: (
          <span style={{ color: brand.strong_color }}>{brand.accent_color}</span>
        ),
        [labelKey(t("brand.supportEmail.label"))]: brand.support_email ?? t("brand.notSet"),
        [labelKey(common("timeZone.label"))]: timeZoneName(brand.time_zone),
      }}
    />
  </Card>
)

function BrandPage(): ReactElement {
  const query = useGet<{ marketplace: Marketplace }>("/marketplace")
  return (
    <SettingsPage>
      <Loaded query={query}>
        {({ marketplace }) => (
          <>
            <BrandCard brand={marketplace} />
            <LanguagesCard locales={marketplace.locales} />
            {TEXTS.map(([field, title, hint]) => (
              <Card
                key={field}
                {...{ title, hint }}
                actions={
                  <Action
                    label={common("action.edit")}
                    title={title}
                    hint={t("brand.text.hint")}
                    submit={common("action.save")}
                    onSubmit={(values, api) => api.post("/marketplace", values)}
                  >
                    <TextField
                      label={title}
                      name={field}
                      rows={16}
                      defaultValue={marketplace[field] ?? ""}
                    />
                  </Action>
                }
              >
                <Note>
                  <span className="line-clamp-3 whitespace-pre-line break-words">
                    {marketplace[field] ?? t("brand.text.empty")}
                  </span>
                </Note>
              </Card>
            ))}
            <Zone name="marketplace.details.after" />
          </>
        )}
      </Loaded>
    </SettingsPage>
  )
}

export const config: SettingConfig = {
  card: {
    label: t("brand.title"),
    description: t("brand.description"),
    icon: Swatch,
  },
}

export default BrandPage
