import type { Order } from "@medusajs/medusa"
import { dashboardLink, type Letter } from "../../../platform/letters"
import { linkTo } from "../after-sale/order-tokens"
import { t } from "./messages"

export const shopperOrderLink = (purchase: Order): Letter["link"] => ({
  label: t("order.openAsShopper"),
  url: linkTo(purchase),
})

export const staffOrderLink = (orderId: string): Letter["link"] =>
  dashboardLink(t("order.openAsStaff"), `/a/orders/${orderId}`)
