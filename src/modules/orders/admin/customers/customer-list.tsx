import type { Customer } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { Search } from "../../../../admin/shared/fields"
import { formatDate, OMITTED } from "../../../../admin/shared/format"
import { labelKey } from "../../../../admin/shared/label-keys"
import { Card, Filters, Link, Stack } from "../../../../admin/shared/layout"
import { t as common } from "../../../../admin/shared/messages"
import { useSearchParam } from "../../../../admin/shared/search-param"
import { PagedTable } from "../../../../admin/shared/table"
import { Zone } from "../../../../admin/shared/zone"
import { isStaff } from "../../../../admin/shell/role"
import { fullName } from "../../../../platform/language/addresses"
import { t } from "./messages"

/** Staff count their store orders. Super-admins count purchases, and not the store orders in them. */
const countOrders = ({ orders }: Customer): number | string =>
  orders?.filter(({ parent_order_id }) => isStaff() || !parent_order_id).length ?? OMITTED

export function CustomerListPage(): ReactElement {
  const [q, setQ] = useSearchParam("q")
  return (
    <Stack>
      <Zone name="customer.list.before" />
      <Card
        title={t("customer.list.title")}
        hint={
          isStaff() ? (
            t("customer.list.hintForStaff")
          ) : (
            <Link to="/a/customers/groups">{t("customer.groups")}</Link>
          )
        }
      >
        <Filters>
          <Search label={t("customer.list.search")} value={q} onChange={setQ} />
        </Filters>
        <PagedTable<Customer>
          path="/customers"
          list="customers"
          query={{ q, expand: "orders" }}
          empty={q ? t("customer.list.noMatch") : t("customer.list.empty")}
          columns={{
            [labelKey(common("label.email"))]: ({ id, email }) => (
              <Link to={`/a/customers/${id}`}>{email}</Link>
            ),
            [labelKey(common("label.name"))]: (customer) => fullName(customer),
            [labelKey(common("label.since"))]: ({ created_at }) => formatDate(created_at),
            [labelKey(common("label.orders"))]: countOrders,
          }}
        />
      </Card>
      <Zone name="customer.list.after" />
    </Stack>
  )
}
