import type { OrderDetailsWidgetProps, WidgetConfig } from "@medusajs/admin"
import type { ReactElement } from "react"
import { useGet } from "../../../../admin/shared/api"
import { Card } from "../../../../admin/shared/layout"
import { CaseTable } from "../case-table"
import { t } from "../messages"

export default function OrderCasesWidget({ order }: OrderDetailsWidgetProps): ReactElement | null {
  const query = { order_id: order.id }
  if (!useGet<{ count: number }>("/cases", { ...query, limit: 1 }).data?.count) return null
  return (
    <Card title={t("cases.title")}>
      <CaseTable query={query} />
    </Card>
  )
}

export const config: WidgetConfig = { zone: "order.details.before" }
