import type { Fulfillment, Order, ReturnItem } from "@medusajs/medusa"
import { money } from "../../platform/amounts/currencies"
import { storefrontLink, dashboardLink, listOf, type Letter } from "../../platform/letters"
import { linkTo } from "./links"

/** A shopper knows their order by its purchase. */
const purchaseOf = (order: Order): Order => order.parent ?? order

const titled = (items: Pick<ReturnItem, "quantity" | "item">[]): string =>
  listOf(items.map(({ quantity, item }) => ({ quantity, title: item.title })))

export const confirmation = (purchase: Order): Letter => ({
  subject: `Your order #${purchase.display_id}`,
  paragraphs: [
    "Thank you for your order.",
    ...(purchase.children?.length
      ? purchase.children.map(({ store, items }) => `From ${store?.name}:\n${listOf(items)}`)
      : [listOf(purchase.items)]),
    `Total: ${money(purchase.total, purchase.currency_code)}`,
  ],
  link: { label: "Open your order, or ask for a return", url: linkTo(purchase) },
})

export const shipment = (order: Order, { items, tracking_links }: Fulfillment): Letter => ({
  subject: `A parcel of your order #${purchaseOf(order).display_id} is on its way`,
  paragraphs: [
    order.store && `${order.store.name} has shipped:`,
    titled(items),
    ...tracking_links.map(({ tracking_number, url, metadata }) =>
      [
        metadata?.carrier && `Carrier: ${metadata.carrier}`,
        `Tracking number: ${tracking_number}`,
        url !== tracking_number && url,
      ]
        .filter(Boolean)
        .join("\n"),
    ),
  ],
  link: { label: "Open your order", url: linkTo(purchaseOf(order)) },
})

export const refund = ({ display_id, currency_code }: Order, amount: number): Letter => ({
  subject: `A refund on your order #${display_id}`,
  paragraphs: [`${money(amount, currency_code)} is on its way back to you.`],
})

export const returnOpened = (order: Order, items: ReturnItem[]): Letter => ({
  subject: `A return on your order #${purchaseOf(order).display_id}`,
  paragraphs: [
    `A return${order.store ? ` to ${order.store.name}` : ""} has been opened in your name:`,
    titled(items),
    "If you did not ask for it, send nothing back, and tell us by answering this mail.",
  ],
  link: { label: "Open your order", url: linkTo(purchaseOf(order)) },
})

export const orderClaim = (orders: Order[], claimant: string, token: string): Letter => ({
  subject: "Confirm moving your order to an account",
  paragraphs: [
    `The account of ${claimant} asks to take over ${orders.map(({ display_id }) => `#${display_id}`).join(", ")}.`,
    "Follow the link only if that account is yours. It works for 15 minutes.",
  ],
  link: storefrontLink("Move it to that account", "/account/claim-orders", { token }),
})

export const newStoreOrder = ({ id, display_id, items, total, currency_code }: Order): Letter => ({
  subject: `New order #${display_id}`,
  paragraphs: [listOf(items), `Total: ${money(total, currency_code)}`],
  link: dashboardLink("Open the order", `/a/orders/${id}`),
})

export const cancellation = (order: Order): Letter => ({
  subject: `A cancellation on your order #${purchaseOf(order).display_id}`,
  paragraphs: [
    `This will not be sent${order.store ? ` by ${order.store.name}` : ""}:`,
    listOf(order.items),
    "You are not charged for it. What you have paid for it already is refunded.",
  ],
  link: { label: "Open your order", url: linkTo(purchaseOf(order)) },
})

export const doNotShip = ({ id, display_id, items }: Order): Letter => ({
  subject: `Order #${display_id} is canceled`,
  paragraphs: ["Do not send it. Its goods are back in stock.", listOf(items)],
  link: dashboardLink("Open the order", `/a/orders/${id}`),
})
