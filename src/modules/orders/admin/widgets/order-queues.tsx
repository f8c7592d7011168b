import type { ReactElement } from "react"
import { useGet } from "../../../../admin/shared/api"
import { Card } from "../../../../admin/shared/layout"
import { isStaff } from "../../../../admin/shell/role"
import type { WidgetConfig } from "../../../../admin/shared/widget-config"
import type { OrderQueue } from "../../../../types/queues"
import { OrderTable } from "../order-table"

const TITLES: [OrderQueue, string][] = [
  ["late", "Late orders"],
  ["returns", "Returns and replacements"],
  ["canceled", "Canceled in the last 7 days"],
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
