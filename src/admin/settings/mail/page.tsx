import type { SettingConfig } from "@medusajs/admin"
import { Envelope } from "@medusajs/icons"
import type { User } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { OPTIONAL_MAIL } from "../../../types/dashboard"
import { useGet } from "../../shared/api"
import { Check } from "../../shared/fields"
import { Action } from "../../shared/form"
import { labelKey } from "../../shared/label-keys"
import { Card, Facts, Loaded, SettingsPage } from "../../shared/layout"
import { t as common } from "../../shared/messages"
import { t } from "../../team/messages"

function MailPage(): ReactElement {
  const query = useGet<{ user: User }>("/auth")
  return (
    <SettingsPage>
      <Loaded query={query}>
        {({ user: { id, email, metadata } }) => (
          <Card
            title={t("mailSettings.title")}
            hint={t("mailSettings.hint", { email })}
            actions={
              <Action
                label={common("action.edit")}
                hint={t("mailSettings.edit.hint")}
                submit={common("action.save")}
                onSubmit={(values, api) =>
                  api.post(`/users/${id}`, {
                    metadata: Object.fromEntries(
                      OPTIONAL_MAIL.map((kind) => [kind, kind in values]),
                    ),
                  })
                }
              >
                {OPTIONAL_MAIL.map((kind) => (
                  <Check
                    key={kind}
                    name={kind}
                    label={t(`mailSettings.kind.${kind}`)}
                    defaultChecked={metadata?.[kind] !== false}
                  />
                ))}
              </Action>
            }
          >
            <Facts
              of={Object.fromEntries(
                OPTIONAL_MAIL.map((kind) => [
                  labelKey(t(`mailSettings.kind.${kind}`)),
                  metadata?.[kind] === false ? t("mailSettings.off") : t("mailSettings.on"),
                ]),
              )}
            />
          </Card>
        )}
      </Loaded>
    </SettingsPage>
  )
}

export const config: SettingConfig = {
  card: {
    label: t("mailSettings.title"),
    description: t("mailSettings.description"),
    icon: Envelope,
  },
}

export default MailPage
