import type { ReactElement } from "react"
import { useGet } from "../../../../admin/shared/api"
import { Card } from "../../../../admin/shared/layout"
import { isStaff } from "../../../../admin/shell/role"
import type { WidgetConfig } from "../../../../admin/shared/widget-config"
import type { OrderQueue } from "../../../../types/queues"
import { t } from "../messages"
import { OrderTable } from "../order-table"

const TITLES: [OrderQueue, string][] = [
  ["late", t("orders.queue.late")],
  ["returns", t("orders.queue.returns")],
  ["canceled", t("orders.queue.canceled")],
]

function QueueCard({ queue, title }: { queue: OrderQueue; title: string }): ReactElement | null {
  const count = useGet<{ count: number }>("/orders", {
    queue,
    limit: 1,
    fields: "id",
    expand: "shipping_address",
  }).data?.count
  return count ? (
    <Card title={title}>
      <OrderTable queue={queue} pageSize={5} />
    </Card>
  ) : null
}

export default function OrderQueuesWidget(): ReactElement {
  return (
    <>
      {TITLES.filter(([queue]) => isStaff() || queue !== "canceled").map(([queue, title]) => (
        <QueueCard key={queue} {...{ queue, title }} />
      ))}
    </>
  )
}

export const config: WidgetConfig = { zone: "overview.before" }
