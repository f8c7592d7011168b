import type { RouteConfig } from "@medusajs/admin"
import { DocumentText } from "@medusajs/icons"
import { Button } from "@medusajs/ui"
import { useState, type ReactElement } from "react"
import type { AdminAuditEntry } from "../../../types/admin"
import { t } from "../../operations/messages"
import { Search } from "../../shared/fields"
import { formatTime } from "../../shared/format"
import { Card, Link } from "../../shared/layout"
import { t as common } from "../../shared/messages"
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
      {sentence} {page && <Link to={`/a/${page}/${resource_id}`}>{t("auditLog.openRecord")}</Link>}
    </span>
  )
}

const AuditLogPage = (): ReactElement => {
  const [store_id, setStore] = useSearchParam("store_id")
  const [resource_id, setResource] = useState("")
  return (
    <Card
      title={t("auditLog.title")}
      hint={t("auditLog.hint")}
      actions={
        <>
          {store_id && (
            <Button variant="secondary" size="small" onClick={() => setStore("")}>
              {t("auditLog.showEveryStore")}
            </Button>
          )}
          <Search label={t("auditLog.search")} onChange={setResource} />
        </>
      }
    >
      <PagedTable<AdminAuditEntry>
        path="/audit-log"
        list="entries"
        query={{ store_id, resource_id }}
        empty={t("auditLog.empty")}
        columns={{
          [common("label.when")]: ({ created_at }) => formatTime(created_at),
          [t("auditLog.change")]: (entry) => <Sentence {...entry} />,
          [common("kind.store")]: !isStaff() && ((entry) => <StoreLink id={entry.store_id} />),
        }}
      />
    </Card>
  )
}

export const config: RouteConfig = { link: { label: t("auditLog.title"), icon: DocumentText } }

export default AuditLogPage
