import type { SettingConfig } from "@medusajs/admin"
import { Swatch } from "@medusajs/icons"
import type { ReactElement } from "react"
import { useGet, type Api } from "../../../../../admin/shared/api"
import { changedOf, type Edits, type Values } from "../../../../../admin/shared/edits"
import { Check, Field, TextField } from "../../../../../admin/shared/fields"
import { Action } from "../../../../../admin/shared/form"
import { Card, Facts, Loaded, Note, SettingsPage } from "../../../../../admin/shared/layout"
import { usePictureUpload } from "../../../../../admin/shared/upload"
import type { LegalPage, Marketplace } from "../../../../../types/marketplace"

const TEXTS: [field: LegalPage | "payment_instructions", title: string, hint: string][] = [
  [
    "payment_instructions",
    "Payment instructions",
    "Shown at the checkout, on the order and in the receipt, for manual payment.",
  ],
  [
    "terms",
    "Terms",
    "Linked from the checkout and from every page of the shop. New stores accept them when they sign up.",
  ],
  ["privacy", "Privacy", "Linked from every page of the shop."],
  ["returns", "Returns", "Also stands for the policy of a store that has none."],
]

function EditBrand({ brand }: { brand: Marketplace }): ReactElement {
  const upload = usePictureUpload()

  async function save(_: Values, api: Api, form: FormData, edits: Edits): Promise<unknown> {
    return api.post("/marketplace", {
      ...changedOf(edits, ["name", "description", "accent_color", "support_email"]),
      asks_legal_details:
        "asks_legal_details" in edits.values ? form.has("asks_legal_details") : undefined,
      logo: await upload(form.get("logo")),
    })
  }

  return (
    <Action
      label="Edit brand"
      hint="The shop, the login page and all mail use it."
      submit="Save"
      onSubmit={save}
    >
      <Field label="Name" name="name" required maxLength={100} defaultValue={brand.name} />
      <TextField
        label="Tagline"
        hint="The home page's heading."
        name="description"
        defaultValue={brand.description ?? ""}
      />
      <Field label="Logo" name="logo" type="file" accept="image/*" />
      <Field
        label="Accent colour"
        hint="A light one is darkened where it carries text."
        name="accent_color"
        type="color"
        defaultValue={brand.accent_color}
      />
      <Field
        label="Support address"
        hint="For shoppers and vendors. Answers to mail go there."
        name="support_email"
        type="email"
        defaultValue={brand.support_email ?? ""}
      />
      <Check
        label="Ask new stores for their legal name, country and tax ID"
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
            label="Remove logo"
            hint="The name stands alone."
            onSubmit={(_, api) => api.post("/marketplace", { logo: null })}
          />
        )}
      </>
    }
  >
    <Facts
      of={{
        Logo: brand.logo ? <img src={brand.logo} alt="The logo" className="h-12" /> : "None",
        "Accent colour": <span style={{ color: brand.strong_color }}>{brand.accent_color}</span>,
        "Support address": brand.support_email ?? "None",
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
            {TEXTS.map(([field, title, hint]) => (
              <Card
                key={field}
                {...{ title, hint }}
                actions={
                  <Action
                    label="Edit"
                    title={title}
                    hint='Plain text. A line that starts with "# " is a heading.'
                    submit="Save"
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
                    {marketplace[field] ?? "Not written yet."}
                  </span>
                </Note>
              </Card>
            ))}
          </>
        )}
      </Loaded>
    </SettingsPage>
  )
}

export const config: SettingConfig = {
  card: {
    label: "Brand and legal pages",
    description: "Name, logo, colour, support address, terms and payment instructions",
    icon: Swatch,
  },
}

export default BrandPage
