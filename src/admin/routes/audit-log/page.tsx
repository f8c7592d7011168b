import type { RouteConfig } from "@medusajs/admin"
import { DocumentText } from "@medusajs/icons"
import { Button } from "@medusajs/ui"
import { useState, type ReactElement } from "react"
import type { AdminAuditEntry } from "../../../types/admin"
import { t } from "../../operations/messages"
import { endOfDay, startOfDay } from "../../shared/days"
import { Field, Search } from "../../shared/fields"
import { formatTime } from "../../shared/format"
import { labelKey } from "../../shared/label-keys"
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

function Sentence(entry: AdminAuditEntry): ReactElement {
  const { sentence, loss_sentences, resource_type, resource_id, action } = entry
  const page = resource_id && !action.startsWith("DELETE") && PAGES[resource_type]
  return (
    <div className="text-start">
      {sentence} {page && <Link to={`/a/${page}/${resource_id}`}>{t("auditLog.openRecord")}</Link>}
      {loss_sentences.map((loss, index) => (
        <p key={index} className="text-ui-fg-subtle">
          {loss}
        </p>
      ))}
    </div>
  )
}

/** A date input has years such as 0002 while a person types. */
const isWholeDay = (day: string): boolean => /^[1-9]\d{3}-/.test(day)

function DayFilter({
  label,
  onChange,
}: {
  label: string
  onChange(day: string): void
}): ReactElement {
  return (
    <Field
      label={label}
      type="date"
      max="9998-12-31"
      onChange={({ target: { value } }) => onChange(isWholeDay(value) ? value : "")}
    />
  )
}

const AuditLogPage = (): ReactElement => {
  const [store_id, setStore] = useSearchParam("store_id")
  const [resource_id, setResource] = useState("")
  const [person, setPerson] = useState("")
  const [firstDay, setFirstDay] = useState("")
  const [lastDay, setLastDay] = useState("")
  return (
    <Card
      title={t("auditLog.title")}
      hint={t("auditLog.hint")}
      actions={
        store_id && (
          <Button variant="secondary" size="small" onClick={() => setStore("")}>
            {t("auditLog.showEveryStore")}
          </Button>
        )
      }
    >
      <div className="gap-xsmall small:px-8 flex flex-wrap items-end px-4 pb-4">
        <Search label={t("auditLog.person")} onChange={setPerson} />
        <Search label={t("auditLog.search")} onChange={setResource} />
        <DayFilter label={t("auditLog.firstDay")} onChange={setFirstDay} />
        <DayFilter label={t("auditLog.lastDay")} onChange={setLastDay} />
      </div>
      <PagedTable<AdminAuditEntry>
        path="/audit-log"
        list="entries"
        isStacked
        query={{
          store_id,
          resource_id,
          q: person,
          "created_at[gte]": firstDay && startOfDay(firstDay),
          "created_at[lte]": lastDay && endOfDay(lastDay),
        }}
        empty={t("auditLog.empty")}
        columns={{
          [labelKey(t("auditLog.change"))]: (entry) => <Sentence {...entry} />,
          [labelKey(common("kind.store"))]:
            !isStaff() && ((entry) => <StoreLink id={entry.store_id} />),
          [labelKey(common("label.when"))]: ({ created_at }) => formatTime(created_at),
        }}
      />
    </Card>
  )
}

export const config: RouteConfig = { link: { label: t("auditLog.title"), icon: DocumentText } }

export default AuditLogPage
