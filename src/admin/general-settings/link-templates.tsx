import type { Store } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { useGet } from "../shared/api"
import { changedOf } from "../shared/edits"
import { Field } from "../shared/fields"
import { Action } from "../shared/form"
import { labelKey } from "../shared/label-keys"
import { Card, Facts, Loaded, SettingsPage } from "../shared/layout"
import { t as common } from "../shared/messages"
import { t } from "./messages"

const TEMPLATES = [
  ["swap_link_template", t("linkTemplates.swap"), "https://example.com/swap/{cart_id}"],
  ["payment_link_template", t("linkTemplates.payment"), "https://example.com/pay/{cart_id}"],
  [
    "invite_link_template",
    t("linkTemplates.invite"),
    "https://example.com/invite?token={invite_token}",
  ],
] as const

const NAMES = TEMPLATES.map(([name]) => name)

/** Replaces Medusa's "Store Details", without the name, which is set with the brand. */
export function LinkTemplatesPage(): ReactElement {
  const query = useGet<{ store: Store }>("/store")
  return (
    <SettingsPage>
      <Loaded query={query}>
        {({ store }) => (
          <Card
            title={t("linkTemplates.title")}
            hint={t("linkTemplates.description")}
            actions={
              <Action
                label={common("action.edit")}
                title={t("linkTemplates.title")}
                hint={t("linkTemplates.description")}
                submit={common("action.save")}
                onSubmit={(_values, api, _form, edits) =>
                  api.post("/store", changedOf(edits, NAMES))
                }
              >
                {TEMPLATES.map(([name, label, placeholder]) => (
                  <Field
                    key={name}
                    {...{ name, label, placeholder }}
                    type="url"
                    defaultValue={store[name] ?? ""}
                  />
                ))}
              </Action>
            }
          >
            <Facts
              isSmall
              of={Object.fromEntries(
                TEMPLATES.map(([name, label]) => [
                  labelKey(label),
                  store[name] || common("value.none"),
                ]),
              )}
            />
          </Card>
        )}
      </Loaded>
    </SettingsPage>
  )
}
