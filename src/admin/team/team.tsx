import type { Invite, User } from "@medusajs/medusa"
import { useAdminGetSession } from "medusa-react"
import type { ReactElement } from "react"
import { useGet } from "../shared/api"
import { Field, SelectField, optionsOf } from "../shared/fields"
import { Action } from "../shared/form"
import { inWords } from "../shared/format"
import { Card, Loaded } from "../shared/layout"
import { PagedTable, RowActions, Rows } from "../shared/table"
import { Status } from "../shared/values"
import { isStaff, isStoreAdmin } from "../shell/role"

const RoleField = ({ role }: { role?: string }): ReactElement => (
  <SelectField
    label="Role"
    hint="Members and developers manage the catalogue and orders. Admins also manage the team, the profile and payouts."
    name="role"
    options={optionsOf("member", "developer", "admin")}
    defaultValue={role}
  />
)

const MemberActions = ({ user: { id, email, role } }: { user: User }): ReactElement => (
  <RowActions>
    <Action
      label="Change role"
      hint={email}
      submit="Save"
      onSubmit={(values, api) => api.post(`/users/${id}`, values)}
    >
      <RoleField role={role} />
    </Action>
    <Action
      label="Remove"
      hint={`${email} is signed out at once.`}
      isDangerous
      onSubmit={(_, api) => api.delete(`/users/${id}`)}
    />
  </RowActions>
)

const InviteActions = ({ invite: { id, user_email } }: { invite: Invite }): ReactElement => (
  <RowActions>
    <Action
      label="Send again"
      hint={`${user_email} gets a new link, and the old one stops working.`}
      onSubmit={(_, api) => api.post(`/invites/${id}/resend`)}
    />
    <Action
      label="Withdraw"
      hint={`The link that ${user_email} was sent stops working.`}
      isDangerous
      onSubmit={(_, api) => api.delete(`/invites/${id}`)}
    />
  </RowActions>
)

/** Staff's own invites, or for a super-admin those to one store. */
export function InvitesCard({ storeId }: { storeId?: string }): ReactElement {
  const query = useGet<{ invites: Invite[] }>("/invites")
  return (
    <Card
      title="Invites"
      actions={
        <Action
          label="Invite"
          hint="They get a mail with a link that works for 7 days."
          submit="Send invite"
          onSubmit={(values, api) => api.post("/invites", { ...values, store_id: storeId })}
        >
          <Field label="Email" name="user" type="email" required />
          <RoleField />
        </Action>
      }
    >
      <Loaded query={query}>
        {({ invites }) => (
          <Rows
            rows={invites.filter(({ store_id }) => !storeId || store_id === storeId)}
            empty="No invite is open."
            columns={{
              Email: ({ user_email }) => user_email,
              Role: ({ role }) => inWords(role),
              Status: ({ expires_at }) => (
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

export function TeamCard({ storeId }: { storeId?: string }): ReactElement {
  const me = useAdminGetSession().user
  return (
    <Card title="Team">
      <PagedTable<User>
        path="/users"
        list="users"
        query={{ store_id: storeId, order: "created_at" }}
        empty="This store has no staff."
        columns={{
          Email: ({ email }) => email,
          Name: ({ first_name, last_name }) => [first_name, last_name].join(" "),
          Role: ({ role }) => inWords(role),
          Actions:
            (isStoreAdmin() || !isStaff()) &&
            ((user) => user.id !== me?.id && <MemberActions user={user} />),
        }}
      />
    </Card>
  )
}
