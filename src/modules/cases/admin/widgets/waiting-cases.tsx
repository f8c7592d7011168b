import type { ReactElement } from "react"
import { useGet } from "../../../../admin/shared/api"
import { Card } from "../../../../admin/shared/layout"
import type { WidgetConfig } from "../../../../admin/shared/widget-config"
import { isStaff } from "../../../../admin/shell/role"
import { CaseTable } from "../case-table"
import { t } from "../messages"

export default function WaitingCasesWidget(): ReactElement | null {
  const query = { status: isStaff() ? ["open", "escalated"] : ["escalated"] }
  if (!useGet<{ count: number }>("/cases", { ...query, limit: 1 }).data?.count) return null
  return (
    <Card title={t(isStaff() ? "cases.waiting.forStore" : "cases.waiting.forMarketplace")}>
      <CaseTable query={query} pageSize={5} />
    </Card>
  )
}

export const config: WidgetConfig = { zone: "overview.before" }
