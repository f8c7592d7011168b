import type { User } from "@medusajs/medusa"
import { useState, type ReactElement } from "react"
import { fullName } from "../../platform/language/addresses"
import { useGet } from "../shared/api"
import { changedOf } from "../shared/edits"
import { Field, NewPasswordField } from "../shared/fields"
import { Action } from "../shared/form"
import { labelKey } from "../shared/label-keys"
import { Card, Facts, Loaded, Note, SettingsPage } from "../shared/layout"
import { t as common } from "../shared/messages"
import { t } from "./messages"

const NameCard = ({ user }: { user: User }): ReactElement => (
  <Card
    title={t("ownProfile.title")}
    actions={
      <Action
        label={t("ownProfile.edit.label")}
        hint={t("ownProfile.edit.hint")}
        submit={common("action.save")}
        onSubmit={(_values, api, _form, edits) =>
          api.post(`/users/${user.id}`, changedOf(edits, ["first_name", "last_name"]))
        }
      >
        <Field
          label={common("label.firstName")}
          name="first_name"
          autoComplete="given-name"
          defaultValue={user.first_name ?? ""}
        />
        <Field
          label={common("label.lastName")}
          name="last_name"
          autoComplete="family-name"
          defaultValue={user.last_name ?? ""}
        />
      </Action>
    }
  >
    <Facts
      isSmall
      of={{
        [labelKey(common("label.name"))]: fullName(user) || common("value.none"),
        [labelKey(common("label.email"))]: user.email,
      }}
    />
  </Card>
)

function PasswordCard(): ReactElement {
  const [isChanged, setChanged] = useState(false)
  return (
    <Card
      title={t("ownProfile.password.title")}
      actions={
        <Action
          label={t("ownProfile.password.change")}
          hint={t("ownProfile.password.hint")}
          fieldByReason={{
            current_password_wrong: "current_password",
            password_too_short: "password",
          }}
          onSubmit={async (values, api) => {
            setChanged(false)
            await api.post("/password", values)
            setChanged(true)
          }}
        >
          <Field
            label={t("ownProfile.password.current")}
            name="current_password"
            type="password"
            required
            autoComplete="current-password"
          />
          <NewPasswordField />
        </Action>
      }
    >
      {isChanged && <Note role="status">{t("ownProfile.password.changed")}</Note>}
    </Card>
  )
}

export function ProfilePage(): ReactElement {
  const query = useGet<{ user: User }>("/auth")
  return (
    <SettingsPage>
      <Loaded query={query}>{({ user }) => <NameCard user={user} />}</Loaded>
      <PasswordCard />
    </SettingsPage>
  )
}
