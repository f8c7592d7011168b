import type { RouteConfig } from "@medusajs/admin"
import { DocumentText } from "@medusajs/icons"
import { Button } from "@medusajs/ui"
import { useState, type ReactElement } from "react"
import type { AdminAuditEntry } from "../../../types/admin"
import { Search } from "../../shared/fields"
import { formatTime } from "../../shared/format"
import { Card, Link } from "../../shared/layout"
import { useSearchParam } from "../../shared/search-param"
import { PagedTable } from "../../shared/table"
import { StoreLink } from "../../shared/values"
import { isStaff } from "../../shell/role"

const PAGES: Record<string, string | undefined> = {
  product: "products",
  order: "orders",
  discount: "discounts",
  price_list: "pricing",
}

function Sentence({ sentence, resource_type, resource_id, action }: AdminAuditEntry): ReactElement {
  const page = resource_id && !action.startsWith("DELETE") && PAGES[resource_type]
  return (
    <span title={action}>
      {sentence} {page && <Link to={`/a/${page}/${resource_id}`}>Open</Link>}
    </span>
  )
}

const AuditLogPage = (): ReactElement => {
  const [store_id, setStore] = useSearchParam("store_id")
  const [resource_id, setResource] = useState("")
  return (
    <Card
      title="Audit log"
      hint="Every change that was made through the dashboard or the admin API."
      actions={
        <>
          {store_id && (
            <Button variant="secondary" size="small" onClick={() => setStore("")}>
              Show every store
            </Button>
          )}
          <Search label="A record's id" onChange={setResource} />
        </>
      }
    >
      <PagedTable<AdminAuditEntry>
        path="/audit-log"
        list="entries"
        query={{ store_id, resource_id }}
        empty="No changes."
        columns={{
          When: ({ created_at }) => formatTime(created_at),
          What: (entry) => <Sentence {...entry} />,
          Store: !isStaff() && ((entry) => <StoreLink id={entry.store_id} />),
        }}
      />
    </Card>
  )
}

export const config: RouteConfig = { link: { label: "Audit log", icon: DocumentText } }

export default AuditLogPage
