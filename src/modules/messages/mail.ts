import type { Order } from "@medusajs/medusa"
import { dashboardLink, type Composer } from "../../platform/letters"
import { subjectOf, teamOf } from "../../services/support/recipients"
import { linkTo } from "../orders/after-sale/order-tokens"
import type { OrderMessage } from "./models/order-message"

/** It goes to the other sides. The marketplace is one once it has written, or if the goods are its own. */
export const messageMail: Composer<{ id: string }> = async ({ id }, context) => {
  const { order_id, author, text } = await subjectOf<OrderMessage>(context, "OrderMessage", id)
  const order = await subjectOf<Order>(context, "Order", order_id, { store: true, parent: true })
  const purchase = order.parent ?? order
  const vendor = order.store?.is_default ? null : order.store
  const hasJoined =
    !vendor || (await context.manager.existsBy("OrderMessage", { order_id, author: "marketplace" }))
  const name = { shopper: "The shopper", store: vendor?.name, marketplace: "The marketplace" }[
    author
  ]
  const paragraphs = [`${name} writes:`, text]

  const toShopper = {
    subject: `A message about your order #${purchase.display_id}`,
    paragraphs,
    link: { label: "Answer on your order's page", url: linkTo(purchase) },
  }
  const toStaff = {
    subject: `A message about order #${order.display_id}`,
    paragraphs,
    link: dashboardLink("Answer on the order's page", `/a/orders/${order_id}`),
  }
  return [
    [author === "shopper" ? [] : [order.email], toShopper],
    [vendor && author !== "store" ? await teamOf(context, vendor.id) : [], toStaff],
    [hasJoined && author !== "marketplace" ? await teamOf(context, null) : [], toStaff],
  ]
}
