import type { RouteConfig } from "@medusajs/admin"
import { ExclamationCircle } from "@medusajs/icons"
import { type ReactElement, useState } from "react"
import { useGet } from "../../../../../admin/shared/api"
import { Field, Filter, type Option } from "../../../../../admin/shared/fields"
import { Action } from "../../../../../admin/shared/form"
import { Card } from "../../../../../admin/shared/layout"
import { t as common } from "../../../../../admin/shared/messages"
import { isStaff } from "../../../../../admin/shell/role"
import { CASE_STATUSES } from "../../../../../types/cases"
import { CaseTable } from "../../case-table"
import { t } from "../../messages"

const STATUSES = CASE_STATUSES.map((status): Option => [status, t(`cases.status.${status}`)])

const ChangePeriod = ({ days }: { days: number }): ReactElement => (
  <Action
    label={t("cases.period.label")}
    hint={t("cases.period.hint")}
    submit={common("action.save")}
    onSubmit={(values, api) => api.post("/case-settings", { days: Number(values.days) })}
  >
    <Field
      label={t("cases.period.days")}
      name="days"
      type="number"
      required
      min={1}
      max={365}
      defaultValue={days}
    />
  </Action>
)

function CasesPage(): ReactElement {
  const [status, setStatus] = useState("")
  const days = useGet<{ case_settings: { days: number } }>("/case-settings").data?.case_settings
    .days
  return (
    <Card
      title={t("cases.title")}
      hint={days && t("cases.hint", { days })}
      actions={
        <>
          <Filter
            label={common("label.status")}
            value={status}
            options={[["", common("filter.anyStatus")], ...STATUSES]}
            onChange={setStatus}
          />
          {days && !isStaff() && <ChangePeriod days={days} />}
        </>
      }
    >
      <CaseTable query={{ status }} />
    </Card>
  )
}

export const config: RouteConfig = { link: { label: t("cases.title"), icon: ExclamationCircle } }

export default CasesPage
