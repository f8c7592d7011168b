import type { RouteConfig } from "@medusajs/admin"
import { BuildingStorefront } from "@medusajs/icons"
import type { Store } from "@medusajs/medusa"
import { useState, type ReactElement } from "react"
import { Field, Filter, Search, SelectField, optionsOf } from "../../shared/fields"
import { Action } from "../../shared/form"
import { formatDate } from "../../shared/format"
import { Card, Link } from "../../shared/layout"
import { useSearchParam } from "../../shared/search-param"
import { PagedTable } from "../../shared/table"
import { Status } from "../../shared/values"

const STATUSES = optionsOf("pending", "active", "suspended", "rejected", "closed")

const Invite = (): ReactElement => (
  <Action
    label="Invite"
    hint="They get a mail with a link. Open invites are listed under Settings, The Team."
    submit="Send invite"
    onSubmit={({ user, as }, api) =>
      api.post("/invites", { user, role: "admin", ...(as === "super-admin" && { store_id: null }) })
    }
  >
    <Field label="Email" name="user" type="email" required />
    <SelectField
      label="As"
      name="as"
      options={[
        ["vendor", "The admin of a new, active store"],
        ["super-admin", "A super-admin, who sees everything"],
      ]}
    />
  </Action>
)

const StoresPage = (): ReactElement => {
  const [q, setQ] = useState("")
  const [status, setStatus] = useSearchParam("status")
  return (
    <Card
      title="Stores"
      actions={
        <>
          <Search label="Search stores" onChange={setQ} />
          <Filter
            label="Status"
            value={status}
            options={[["", "Any status"], ...STATUSES]}
            onChange={setStatus}
          />
          <Invite />
        </>
      }
    >
      <PagedTable<Store>
        path="/stores"
        list="stores"
        query={{ q, status }}
        empty="No store matches."
        columns={{
          Store: ({ id, name }) => <Link to={`/a/stores/${id}`}>{name}</Link>,
          Handle: ({ handle, is_default }) =>
            is_default ? `${handle} (the marketplace's own)` : handle,
          Status: (store) => <Status of={store.status} />,
          Rating: ({ rating }) => rating,
          Joined: ({ created_at }) => formatDate(created_at),
        }}
      />
    </Card>
  )
}

export const config: RouteConfig = { link: { label: "Stores", icon: BuildingStorefront } }

export default StoresPage
