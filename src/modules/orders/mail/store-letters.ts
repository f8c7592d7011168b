import type { ClaimOrder, Order, ReturnItem } from "@medusajs/medusa"
import { because, dashboardLink, listOf, type Letter } from "../../../platform/letters"
import { pricedRows, titled, totalRows } from "./shopper-letters"

const letter = (
  { id, purchase_display_id }: Order,
  subject: string,
  ...paragraphs: Letter["paragraphs"]
): Letter => ({
  subject,
  paragraphs: [
    ...paragraphs,
    purchase_display_id ? `The shopper knows it as #${purchase_display_id}.` : null,
  ],
  link: dashboardLink("Open the order", `/a/orders/${id}`),
})

export const newOrder = (order: Order, isUnpaid: boolean): Letter =>
  letter(
    order,
    `New order #${order.display_id}`,
    `For ${order.store?.name}:`,
    pricedRows(order.items, order.currency_code),
    totalRows(order),
    isUnpaid ? "It is not paid yet. You get a mail when it is." : null,
  )

export const paid = (order: Order): Letter =>
  letter(order, `Order #${order.display_id} is paid`, "You can ship it now.", listOf(order.items))

export const doNotShip = (order: Order): Letter =>
  letter(
    order,
    `Order #${order.display_id} is canceled`,
    "Do not send it. Its goods are back in stock.",
    listOf(order.items),
  )

export const returnAsked = (order: Order, items: ReturnItem[]): Letter =>
  letter(
    order,
    `A return is coming for order #${order.display_id}`,
    titled(items),
    because(items.find(({ note }) => note)?.note),
    "Write to the shopper where to send it, unless your return policy says so. Receive it when it arrives, which refunds them.",
  )

export const claimMade = (order: Order, { type, claim_items }: ClaimOrder): Letter =>
  letter(
    order,
    `A claim on order #${order.display_id}`,
    type === "replace" ? "Send a replacement for:" : "The shopper is refunded for:",
    titled(claim_items),
  )
