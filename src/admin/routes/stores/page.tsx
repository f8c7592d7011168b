import type { RouteConfig } from "@medusajs/admin"
import { BuildingStorefront } from "@medusajs/icons"
import type { Store } from "@medusajs/medusa"
import { useState, type ReactElement } from "react"
import { Field, Filter, Search, SelectField, statusOptions } from "../../shared/fields"
import { Action } from "../../shared/form"
import { formatDate, formatDecimal } from "../../shared/format"
import { labelKey } from "../../shared/label-keys"
import { Card, Link } from "../../shared/layout"
import { t as common } from "../../shared/messages"
import { useSearchParam } from "../../shared/search-param"
import { PagedTable } from "../../shared/table"
import { Status } from "../../shared/values"
import { t } from "../../stores/messages"

const STATUSES = statusOptions(["pending", "active", "suspended", "rejected", "closed"], "store")

const Invite = (): ReactElement => (
  <Action
    label={t("stores.invite.label")}
    hint={t("stores.invite.hint")}
    submit={common("action.sendInvite")}
    onSubmit={({ user, as }, api) =>
      api.post("/invites", { user, role: "admin", ...(as === "super-admin" && { store_id: null }) })
    }
  >
    <Field label={common("label.email")} name="user" type="email" required />
    <SelectField
      label={t("stores.invite.as")}
      name="as"
      options={[
        ["vendor", t("stores.invite.asStoreAdmin")],
        ["super-admin", t("stores.invite.asSuperAdmin")],
      ]}
    />
  </Action>
)

const StoresPage = (): ReactElement => {
  const [q, setQ] = useState("")
  const [status, setStatus] = useSearchParam("status")
  return (
    <Card
      title={t("stores.title")}
      actions={
        <>
          <Search label={t("stores.search")} onChange={setQ} />
          <Filter
            label={common("label.status")}
            value={status}
            options={[["", common("filter.anyStatus")], ...STATUSES]}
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
        empty={t("stores.noMatch")}
        columns={{
          [labelKey(common("kind.store"))]: ({ id, name }) => (
            <Link to={`/a/stores/${id}`}>{name}</Link>
          ),
          [labelKey(t("stores.profile.webAddress"))]: ({ handle, is_default }) =>
            is_default ? t("stores.defaultStoreHandle", { handle }) : handle,
          [labelKey(common("label.status"))]: (store) => (
            <Status subject="store" of={store.status} />
          ),
          [labelKey(common("label.rating"))]: ({ rating }) => rating && formatDecimal(rating),
          [labelKey(t("stores.joined"))]: ({ created_at }) => formatDate(created_at),
        }}
      />
    </Card>
  )
}

export const config: RouteConfig = { link: { label: t("stores.title"), icon: BuildingStorefront } }

export default StoresPage
