import type { Invite, User } from "@medusajs/medusa"
import { useAdminGetSession } from "medusa-react"
import { useState, type ReactElement, type ReactNode } from "react"
import { useGet } from "../shared/api"
import { Field, optionsOf, SelectField, type Option } from "../shared/fields"
import { Action } from "../shared/form"
import { inWords } from "../shared/format"
import { Card, Loaded } from "../shared/layout"
import { Picker } from "../shared/picker"
import { PagedTable, RowActions, Rows } from "../shared/table"
import { Status, StoreLink } from "../shared/values"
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

/** A super-admin has to say what the invite is for, since one of them opens a public store. */
function TeamField(): ReactElement {
  const [kind, setKind] = useState("")
  const kinds: Option[] = [
    ["", "Choose one"],
    ["super-admin", "The super-admins, who see and can change everything"],
    ["staff", "A store's team"],
    ["new", "A new store, as its admin. It opens at once."],
  ]
  return (
    <>
      <SelectField
        label="They join"
        name="kind"
        required
        options={kinds}
        onChange={({ target }) => setKind(target.value)}
      />
      {kind === "staff" && (
        <>
          <Picker kind="store" label="Store" name="store_id" none="Choose one" required />
          <RoleField />
        </>
      )}
    </>
  )
}

/** Staff's own invites. A super-admin gets those to one store, or all. */
export function InvitesCard({ storeId }: { storeId?: string }): ReactElement {
  const query = useGet<{ invites: Invite[] }>("/invites")
  const isOpenEnded = !isStaff() && !storeId
  return (
    <Card
      title="Invites"
      actions={
        <Action
          label="Invite"
          hint="They get a mail with a link that works for 7 days."
          submit="Send invite"
          onSubmit={({ kind, ...values }, api) =>
            api.post("/invites", {
              role: "admin",
              store_id: kind === "super-admin" ? null : storeId,
              ...values,
            })
          }
        >
          <Field label="Email" name="user" type="email" required />
          {isOpenEnded ? <TeamField /> : <RoleField />}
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
              Joins:
                isOpenEnded &&
                (({ store_id, creates_store }) =>
                  creates_store ? "A new store" : <StoreLink id={store_id} />),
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

export function TeamCard({
  storeId,
  filter,
}: {
  storeId?: string
  filter?: ReactNode
}): ReactElement {
  const me = useAdminGetSession().user
  return (
    <Card title="Team" actions={filter}>
      <PagedTable<User>
        path="/users"
        list="users"
        query={{ store_id: storeId, order: "created_at" }}
        empty="This store has no staff."
        columns={{
          Email: ({ email }) => email,
          Name: ({ first_name, last_name }) => [first_name, last_name].join(" "),
          Store: Boolean(filter) && (({ store_id }) => <StoreLink id={store_id} />),
          Role: ({ role, store_id }) => (store_id ? inWords(role) : "Super-admin"),
          Actions:
            (isStoreAdmin() || !isStaff()) &&
            ((user) => user.id !== me?.id && <MemberActions user={user} />),
        }}
      />
    </Card>
  )
}
