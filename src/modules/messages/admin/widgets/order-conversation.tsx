import type { OrderDetailsWidgetProps, WidgetConfig } from "@medusajs/admin"
import type { ReactElement } from "react"
import { OrderConversation } from "../order-conversation"

const OrderConversationWidget = ({ order }: OrderDetailsWidgetProps): ReactElement | null =>
  order.is_sample || order.children?.length ? null : <OrderConversation orderId={order.id} />

export const config: WidgetConfig = { zone: "order.details.after" }

export default OrderConversationWidget
