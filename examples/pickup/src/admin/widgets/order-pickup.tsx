import { Card, type OrderDetailsWidgetProps, type WidgetConfig } from "markethall/admin"
import type { ReactElement } from "react"

function OrderPickup({ order }: OrderDetailsWidgetProps): ReactElement | null {
  const slots = order.shipping_methods
    .filter(({ shipping_option }) => shipping_option?.provider_id === "pickup")
    .map(({ data }) => data.pickup)
  if (!slots.length || order.status === "canceled") return null
  return <Card title="Pickup" hint={slots.join("\n")} className="mb-base" />
}

export const config: WidgetConfig = { zone: "order.details.before" }

export default OrderPickup
