import type { Invite, User } from "@medusajs/medusa"
import { useAdminGetSession } from "medusa-react"
import { useState, type ReactElement, type ReactNode } from "react"
import { DeleteAction } from "../dependents/delete-action"
import { useGet } from "../shared/api"
import { Field, SelectField, type Option } from "../shared/fields"
import { Action } from "../shared/form"
import { labelKey } from "../shared/label-keys"
import { Card, Loaded } from "../shared/layout"
import { t as common } from "../shared/messages"
import { Picker } from "../shared/picker"
import { PagedTable, RowActions, Rows } from "../shared/table"
import { Status, StoreLink } from "../shared/values"
import { isStaff, isStoreAdmin } from "../shell/role"
import { t } from "./messages"

const ROLES = ["member", "developer", "admin"] as const

const RoleField = ({ role }: { role?: string }): ReactElement => (
  <SelectField
    label={t("team.role.label")}
    hint={t("team.role.hint")}
    name="role"
    options={ROLES.map((each) => [each, t(`team.role.${each}`)])}
    defaultValue={role}
  />
)

const MemberActions = ({ user: { id, email, role } }: { user: User }): ReactElement => (
  <RowActions>
    <Action
      label={t("team.role.change")}
      hint={email}
      submit={common("action.save")}
      onSubmit={(values, api) => api.post(`/users/${id}`, values)}
    >
      <RoleField role={role} />
    </Action>
    <DeleteAction
      kind="user"
      id={id}
      label={common("action.remove")}
      hint={t("team.remove.hint", { email })}
      onSubmit={(_, api) => api.delete(`/users/${id}`)}
    />
  </RowActions>
)

const InviteActions = ({ invite: { id, user_email } }: { invite: Invite }): ReactElement => (
  <RowActions>
    <Action
      label={t("team.resend.label")}
      hint={t("team.resend.hint", { email: user_email })}
      onSubmit={(_, api) => api.post(`/invites/${id}/resend`)}
    />
    <Action
      label={t("team.withdraw.label")}
      hint={t("team.withdraw.hint", { email: user_email })}
      isDangerous
      onSubmit={(_, api) => api.delete(`/invites/${id}`)}
    />
  </RowActions>
)

/** A super-admin has to choose the kind of invite, because one kind creates a store that is public at once. */
function TeamField(): ReactElement {
  const [kind, setKind] = useState("")
  const kinds: Option[] = [
    ["", common("field.chooseOne")],
    ["super-admin", t("team.invite.joinsSuperAdmins")],
    ["staff", t("team.invite.joinsStore")],
    ["new", t("team.invite.joinsNewStore")],
  ]
  return (
    <>
      <SelectField
        label={t("team.invite.joins")}
        name="kind"
        required
        options={kinds}
        onChange={({ target }) => setKind(target.value)}
      />
      {kind === "staff" && (
        <>
          <Picker
            kind="store"
            label={common("kind.store")}
            name="store_id"
            none={common("field.chooseOne")}
            required
          />
          <RoleField />
        </>
      )}
    </>
  )
}

/** Staff see their store's invites. A super-admin sees the invites of `storeId`, or all invites. */
export function InvitesCard({ storeId }: { storeId?: string }): ReactElement {
  const query = useGet<{ invites: Invite[] }>("/invites")
  const asksForTeam = !isStaff() && !storeId
  return (
    <Card
      title={t("team.invites.title")}
      actions={
        <Action
          label={t("team.invite.label")}
          hint={t("team.invite.hint")}
          submit={common("action.sendInvite")}
          onSubmit={({ kind, ...values }, api) =>
            api.post("/invites", {
              role: "admin",
              store_id: kind === "super-admin" ? null : storeId,
              ...values,
            })
          }
        >
          <Field label={common("label.email")} name="user" type="email" required />
          {asksForTeam ? <TeamField /> : <RoleField />}
        </Action>
      }
    >
      <Loaded query={query}>
        {({ invites }) => (
          <Rows
            rows={invites.filter(({ store_id }) => !storeId || store_id === storeId)}
            empty={t("team.invites.empty")}
            columns={{
              [labelKey(common("label.email"))]: ({ user_email }) => user_email,
              [labelKey(t("team.invites.joins"))]:
                asksForTeam &&
                (({ store_id, creates_store }) =>
                  creates_store ? t("team.invites.newStore") : <StoreLink id={store_id} />),
              [labelKey(t("team.role.label"))]: ({ role }) => t(`team.role.${role}`),
              [labelKey(common("label.status"))]: ({ expires_at }) => (
                <Status of={new Date(expires_at) < new Date() ? "expired" : "invited"} />
              ),
              Actions: (invite) => <InviteActions invite={invite} />,
            }}
          />
        )}
      </Loaded>
    </Card>
  )
}

export function TeamCard({
  storeId,
  filter,
}: {
  storeId?: string
  filter?: ReactNode
}): ReactElement {
  const me = useAdminGetSession().user
  return (
    <Card title={t("team.title")} actions={filter}>
      <PagedTable<User>
        path="/users"
        list="users"
        query={{ store_id: storeId, order: "created_at" }}
        empty={t("team.empty")}
        columns={{
          [labelKey(common("label.email"))]: ({ email }) => email,
          [labelKey(common("label.name"))]: ({ first_name, last_name }) =>
            [first_name, last_name].join(" "),
          [labelKey(common("kind.store"))]:
            Boolean(filter) && (({ store_id }) => <StoreLink id={store_id} />),
          [labelKey(t("team.role.label"))]: ({ role, store_id }) =>
            store_id ? t(`team.role.${role}`) : t("team.role.superAdmin"),
          Actions:
            (isStoreAdmin() || !isStaff()) &&
            ((user) => user.id !== me?.id && <MemberActions user={user} />),
        }}
      />
    </Card>
  )
}
