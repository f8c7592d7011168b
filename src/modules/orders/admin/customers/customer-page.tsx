import type { Customer } from "@medusajs/medusa"
import { useAdminCustomer } from "medusa-react"
import type { ReactElement } from "react"
import { useParams } from "react-router-dom"
import { useGet } from "../../../../admin/shared/api"
import { Field } from "../../../../admin/shared/fields"
import { Action } from "../../../../admin/shared/form"
import { formatDate } from "../../../../admin/shared/format"
import { labelKey } from "../../../../admin/shared/label-keys"
import { BackLink, Card, Facts, Link, Loaded, Stack } from "../../../../admin/shared/layout"
import { t as common } from "../../../../admin/shared/messages"
import { Zone } from "../../../../admin/shared/zone"
import { isStaff } from "../../../../admin/shell/role"
import { fullName } from "../../../../platform/language/addresses"
import { OrderTable } from "../order-table"
import { t } from "./messages"

type Props = { customer: Customer }

const EditCustomer = ({ customer }: Props): ReactElement => (
  <Action
    label={common("action.edit")}
    title={t("customer.edit.title")}
    hint={t("customer.edit.hint")}
    submit={common("action.save")}
    onSubmit={(_values, api, _form, edits) => api.post(`/customers/${customer.id}`, edits.values)}
  >
    <Field
      label={common("label.firstName")}
      name="first_name"
      defaultValue={customer.first_name ?? ""}
    />
    <Field
      label={common("label.lastName")}
      name="last_name"
      defaultValue={customer.last_name ?? ""}
    />
    <Field
      label={common("label.email")}
      hint={customer.has_account ? t("customer.edit.emailFixed") : undefined}
      name="email"
      type="email"
      required
      disabled={customer.has_account}
      defaultValue={customer.email}
    />
    <Field
      label={t("customer.phone")}
      name="phone"
      type="tel"
      defaultValue={customer.phone ?? ""}
    />
  </Action>
)

function Groups({ customer }: Props): ReactElement | null {
  const groups = useGet<Props>(`/customers/${customer.id}`, { expand: "groups" }).data?.customer
    .groups
  if (!groups) return null
  return (
    <span className="gap-x-small flex flex-wrap">
      {groups.map(({ id, name }) => (
        <Link key={id} to={`/a/customers/groups/${id}`}>
          {name}
        </Link>
      ))}
      {!groups.length && common("value.none")}
    </span>
  )
}

const CustomerView = ({ customer }: Props): ReactElement => (
  <>
    <Zone name="customer.details.before" customer={customer} />
    <Card
      title={fullName(customer) || customer.email}
      actions={!isStaff() && <EditCustomer customer={customer} />}
    >
      <Facts
        isSmall
        of={{
          [labelKey(common("label.email"))]: customer.email,
          [labelKey(t("customer.phone"))]: customer.phone || common("value.none"),
          [labelKey(common("label.since"))]: formatDate(customer.created_at),
          [labelKey(t("customer.account.label"))]: customer.has_account
            ? t("customer.account.yes")
            : t("customer.account.no"),
          ...(!isStaff() && { [labelKey(t("customer.groups"))]: <Groups customer={customer} /> }),
        }}
      />
    </Card>
    <Card title={common("label.orders")}>
      <OrderTable customer_id={customer.id} />
    </Card>
    <Zone name="customer.details.after" customer={customer} />
  </>
)

export function CustomerPage(): ReactElement {
  const query = useAdminCustomer(useParams().id ?? "", { staleTime: 0, retry: false })
  return (
    <Stack>
      <BackLink to="/a/customers">{t("customer.back")}</BackLink>
      <Loaded query={query} missing={t("customer.missing")}>
        {() => <CustomerView customer={query.customer as Customer} />}
      </Loaded>
    </Stack>
  )
}
