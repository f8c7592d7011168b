import type { ReactElement } from "react"
import { useGet } from "../../../../admin/shared/api"
import { Card } from "../../../../admin/shared/layout"
import { isStaff } from "../../../../admin/shell/role"
import type { WidgetConfig } from "../../../../admin/shared/widget-config"
import { Conversations } from "../conversations"
import { t } from "../messages"

export default function UnansweredWidget(): ReactElement | null {
  const { data } = useGet<{ count: number }>(isStaff() ? "/messages" : null, {
    unanswered: true,
    limit: 1,
  })
  if (!data?.count) return null
  return (
    <Card title={t("messages.unanswered")}>
      <Conversations unanswered pageSize={5} />
    </Card>
  )
}

export const config: WidgetConfig = { zone: "overview.before" }
