import type { Customer } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { fullName } from "../../platform/language/addresses"
import { Search } from "../shared/fields"
import { formatDate } from "../shared/format"
import { Filters, InMedusasCard, Link } from "../shared/layout"
import { useSearchParam } from "../shared/search-param"
import { PagedTable } from "../shared/table"
export default function CustomerTable(): ReactElement {
  const [q, setQ] = useSearchParam("q")
  return (
    <InMedusasCard>
      <Filters>
        <Search label="Search customers" value={q} onChange={setQ} />
      </Filters>
      <PagedTable<Customer>
        path="/customers"
        list="customers"
        query={{ q, expand: "orders" }}
        empty="No customers."
        columns={{
          Email: ({ id, email }) => <Link to={`/a/customers/${id}`}>{email}</Link>,
          Name: fullName,
          Since: ({ created_at }) => formatDate(created_at),
          Orders: ({ orders }) => orders.length,
        }}
      />
    </InMedusasCard>
  )
}
