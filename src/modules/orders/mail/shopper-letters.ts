import type { ClaimOrder, Fulfillment, LineItem, Order, ReturnItem } from "@medusajs/medusa"
import { formats } from "../../../platform/language/formats"
import { linesOfText } from "../../../platform/language/lines"
import { listOf, storefrontLink, type Letter, type Row } from "../../../platform/letters"
import { linkTo } from "../after-sale/order-tokens"

// To the shopper, who knows their order by its purchase.

const purchaseOf = (order: Order): Order => order.parent ?? order

const about = (order: Order, what: string): Pick<Letter, "subject" | "link"> => ({
  subject: `${what} on your order #${purchaseOf(order).display_id}`,
  link: { label: "Open your order", url: linkTo(purchaseOf(order)) },
})

const sellerOf = ({ store }: Order): string => store?.name ?? "The marketplace"

export const titled = (items: Pick<ReturnItem, "quantity" | "item">[]): string =>
  listOf(items.map(({ quantity, item }) => ({ ...item, quantity })))

/** Each line before tax and codes, so that the rows add up to the total. */
export const pricedRows = (items: LineItem[], code: string): Row[] =>
  items.map((line) => [listOf([line]), formats.moneyWithCode(line.subtotal ?? 0, code)])

export function totalRows(order: Order): Row[] {
  const { discount_total, shipping_total, tax_total, gift_card_total, total, currency_code } = order
  const amounts: [string, number | null][] = [
    ["Discount", -discount_total || null],
    ["Shipping", shipping_total],
    ["Tax", tax_total],
    ["Gift cards", -gift_card_total || null],
    ["Total", total],
  ]
  return amounts.flatMap(([label, amount]) =>
    amount === null ? [] : [[label, formats.moneyWithCode(amount, currency_code)]],
  )
}

export const confirmation = (purchase: Order, instructions: string | null): Letter => ({
  subject: `Your order #${purchase.display_id}`,
  paragraphs: [
    "Thank you for your order.",
    ...(purchase.children?.length ? purchase.children : [purchase]).flatMap(({ store, items }) => [
      store && `From ${store.name}:`,
      pricedRows(items, purchase.currency_code),
    ]),
    totalRows(purchase),
    formats.address(purchase.shipping_address) &&
      `Delivery address:\n${formats.address(purchase.shipping_address)}`,
    instructions && `How to pay:\n${instructions}`,
  ],
  link: { label: "Open your order, or ask for a return", url: linkTo(purchase) },
})

export const shipment = (order: Order, { items, tracking_links }: Fulfillment): Letter => ({
  ...about(order, "A parcel"),
  subject: `A parcel of your order #${purchaseOf(order).display_id} is on its way`,
  paragraphs: [
    order.store && `${order.store.name} has shipped:`,
    titled(items),
    ...tracking_links.map(({ tracking_number, url, metadata }) =>
      linesOfText(
        metadata?.carrier && `Carrier: ${metadata.carrier}`,
        `Tracking number: ${tracking_number}`,
        url !== tracking_number && url,
      ),
    ),
  ],
})

export const refund = (order: Order, amount: number, sellers: string[]): Letter => ({
  ...about(order, "A refund"),
  paragraphs: [
    `${formats.moneyWithCode(amount, order.currency_code)} is on its way back to you.`,
    sellers.length ? `It is for your order from ${sellers.join(" and ")}.` : null,
  ],
})

export const giftCardRefund = (order: Order, amount: number): Letter => ({
  ...about(order, "A gift card refund"),
  paragraphs: [
    `${formats.moneyWithCode(amount, order.currency_code)} has gone back on the gift card that you paid with. You can spend it with the same code.`,
  ],
})

export const returnOpened = (order: Order, items: ReturnItem[]): Letter => ({
  ...about(order, "A return"),
  paragraphs: [
    `A return${order.store ? ` to ${order.store.name}` : ""} has been opened in your name:`,
    titled(items),
    order.store?.return_policy,
    "Unless you have been told where to send it, ask on your order's page, and wait for the answer.",
    "If you did not ask for it, send nothing back, and tell us by answering this mail.",
  ],
})

export const returnEnded = (order: Order, items: ReturnItem[], isReceived: boolean): Letter => ({
  ...about(order, isReceived ? "Goods received back" : "A canceled return"),
  paragraphs: [
    `${sellerOf(order)} has ${isReceived ? "received" : "canceled"} your return of:`,
    titled(items),
  ],
})

export const claim = (order: Order, { type, claim_items, canceled_at }: ClaimOrder): Letter => ({
  ...about(order, canceled_at ? "A canceled claim" : "A claim"),
  paragraphs: [
    `${sellerOf(order)} will ${canceled_at ? "no longer " : ""}${type}:`,
    titled(claim_items),
  ],
})

export const cancellation = (order: Order): Letter => ({
  ...about(order, "A cancellation"),
  paragraphs: [
    `${sellerOf(order)} will not send:`,
    listOf(order.items),
    "You are not charged for it. What you have paid for it already is refunded.",
  ],
})

export const orderClaim = (orders: Order[], claimant: string, token: string): Letter => ({
  subject: "Confirm moving your order to an account",
  paragraphs: [
    `The account of ${claimant} asks to take over ${orders.map(({ display_id }) => `#${display_id}`).join(", ")}.`,
    "Follow the link only if that account is yours. It works for 15 minutes.",
  ],
  link: storefrontLink("Move it to that account", "/account/claim-orders", { token }),
})
