import type { SettingConfig } from "@medusajs/admin"
import { Envelope } from "@medusajs/icons"
import type { User } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { OPTIONAL_MAIL } from "../../../types/dashboard"
import { useGet } from "../../shared/api"
import { Check } from "../../shared/fields"
import { Action } from "../../shared/form"
import { Card, Facts, Loaded, SettingsPage } from "../../shared/layout"

function MailPage(): ReactElement {
  const query = useGet<{ user: User }>("/auth")
  return (
    <SettingsPage>
      <Loaded query={query}>
        {({ user: { id, email, metadata } }) => (
          <Card
            title="Mail"
            hint={`What is sent to ${email}, beside the mail about orders and money.`}
            actions={
              <Action
                label="Edit"
                hint="Your colleagues choose for themselves."
                submit="Save"
                onSubmit={(values, api) =>
                  api.post(`/users/${id}`, {
                    metadata: Object.fromEntries(
                      Object.keys(OPTIONAL_MAIL).map((key) => [key, key in values]),
                    ),
                  })
                }
              >
                {Object.entries(OPTIONAL_MAIL).map(([name, label]) => (
                  <Check
                    key={name}
                    {...{ name, label }}
                    defaultChecked={metadata?.[name] !== false}
                  />
                ))}
              </Action>
            }
          >
            <Facts
              of={Object.fromEntries(
                Object.entries(OPTIONAL_MAIL).map(([key, label]) => [
                  label,
                  metadata?.[key] === false ? "Off" : "On",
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
    label: "Mail",
    description: "Turn the mail about reviews and low stock on or off",
    icon: Envelope,
  },
}

export default MailPage
