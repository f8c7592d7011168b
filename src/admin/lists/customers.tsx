import type { Customer } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { fullName } from "../../platform/language/addresses"
import { Search } from "../shared/fields"
import { formatDate } from "../shared/format"
import { Filters, InMedusasCard, Link } from "../shared/layout"
import { t as common } from "../shared/messages"
import { useSearchParam } from "../shared/search-param"
import { PagedTable } from "../shared/table"
import { t } from "./messages"

export default function CustomerTable(): ReactElement {
  const [q, setQ] = useSearchParam("q")
  return (
    <InMedusasCard>
      <Filters>
        <Search label={t("customers.search")} value={q} onChange={setQ} />
      </Filters>
      <PagedTable<Customer>
        path="/customers"
        list="customers"
        query={{ q, expand: "orders" }}
        empty={t("customers.empty")}
        columns={{
          [common("label.email")]: ({ id, email }) => (
            <Link to={`/a/customers/${id}`}>{email}</Link>
          ),
          [common("label.name")]: fullName,
          [common("label.since")]: ({ created_at }) => formatDate(created_at),
          [common("label.orders")]: ({ orders }) => orders.length,
        }}
      />
    </InMedusasCard>
  )
}
