import type { ClaimOrder, Fulfillment, LineItem, Order, ReturnItem } from "@medusajs/medusa"
import { formats } from "../../../platform/language/formats"
import { linesOfText } from "../../../platform/language/lines"
import { listOf, storefrontLink, type Letter, type Row } from "../../../platform/letters"
import { linkTo } from "../after-sale/order-tokens"
import { lineAmount, summarize } from "../summary/summary"
import { shopperOrderLink } from "./links"
import { t } from "./messages"

// The letters to the shopper, who knows an order by the number of its purchase.

const purchaseOf = (order: Order): Order => order.parent ?? order

type Topic =
  | "shipment"
  | "refund"
  | "giftCardRefund"
  | "returnOpened"
  | "returnReceived"
  | "returnCanceled"
  | "claim"
  | "claimCanceled"
  | "cancellation"

const subjectAndLink = (order: Order, topic: Topic): Pick<Letter, "subject" | "link"> => ({
  subject: t(`${topic}.subject`, { number: purchaseOf(order).display_id }),
  link: shopperOrderLink(purchaseOf(order)),
})

const sellerOf = ({ store }: Order): string => store?.name ?? t("order.marketplace")

export const itemList = (items: Pick<ReturnItem, "quantity" | "item">[]): string =>
  listOf(items.map(({ quantity, item }) => ({ ...item, quantity })))

/** One row for each line. With `totalRows`, the rows add up to the total. */
export const pricedRows = (items: LineItem[], code: string): Row[] =>
  items.map((line) => [listOf([line]), formats.moneyWithCode(lineAmount(line), code)])

/** The mail about a new order is written a moment later, when some of the order may be canceled already. */
const AS_PLACED = { status: undefined, children: [], left_out_total: 0, left_out_tax_total: 0 }

export function totalRows(order: Order): Row[] {
  const { rows, total, notes } = summarize({ ...order, ...AS_PLACED })
  return [...rows, { name: "total" as const, amount: total }, ...notes].flatMap(
    ({ name, amount }): Row[] => {
      // The lines stand in for the subtotal, and payments and refunds have their own mail.
      const key = `totals.${name}`
      return t.has(key) ? [[t(key), formats.moneyWithCode(amount, order.currency_code)]] : []
    },
  )
}

export const confirmation = (purchase: Order, instructions: string | null): Letter => ({
  subject: t("confirmation.subject", { number: purchase.display_id }),
  paragraphs: [
    t("confirmation.thanks"),
    ...(purchase.children?.length ? purchase.children : [purchase]).flatMap(({ store, items }) => [
      store && t("confirmation.from", { store: store.name }),
      pricedRows(items, purchase.currency_code),
    ]),
    totalRows(purchase),
    formats.address(purchase.shipping_address) &&
      t("confirmation.address", { address: formats.address(purchase.shipping_address) }),
    instructions && t("confirmation.howToPay", { instructions }),
  ],
  link: { label: t("confirmation.open"), url: linkTo(purchase) },
})

export const shipment = (order: Order, { items, tracking_links }: Fulfillment): Letter => ({
  ...subjectAndLink(order, "shipment"),
  paragraphs: [
    order.store && t("shipment.from", { store: order.store.name }),
    itemList(items),
    ...tracking_links.map(({ tracking_number, url, metadata }) =>
      linesOfText(
        metadata?.carrier && t("shipment.carrier", { carrier: String(metadata.carrier) }),
        t("shipment.trackingNumber", { number: tracking_number }),
        url !== tracking_number && url,
      ),
    ),
  ],
})

export const refund = (order: Order, amount: number, sellers: string[]): Letter => ({
  ...subjectAndLink(order, "refund"),
  paragraphs: [
    t("refund.text", { amount: formats.moneyWithCode(amount, order.currency_code) }),
    sellers.length ? t("refund.sellers", { sellers: formats.list(sellers) }) : null,
  ],
})

export const giftCardRefund = (order: Order, amount: number): Letter => ({
  ...subjectAndLink(order, "giftCardRefund"),
  paragraphs: [
    t("giftCardRefund.text", { amount: formats.moneyWithCode(amount, order.currency_code) }),
  ],
})

export const returnOpened = (
  order: Order,
  items: ReturnItem[],
  address: string | null,
): Letter => ({
  ...subjectAndLink(order, "returnOpened"),
  paragraphs: [
    order.store ? t("returnOpened.toStore", { store: order.store.name }) : t("returnOpened.text"),
    itemList(items),
    order.store?.return_policy,
    address ? t("returnOpened.sendTo", { address }) : t("returnOpened.whereToSend"),
    t("returnOpened.notYours"),
  ],
})

export const returnEnded = (order: Order, items: ReturnItem[], isReceived: boolean): Letter => ({
  ...subjectAndLink(order, isReceived ? "returnReceived" : "returnCanceled"),
  paragraphs: [
    t(isReceived ? "returnReceived.text" : "returnCanceled.text", { seller: sellerOf(order) }),
    itemList(items),
  ],
})

export const claim = (
  order: Order,
  { type, claim_items, additional_items, canceled_at }: ClaimOrder,
): Letter => ({
  ...subjectAndLink(order, canceled_at ? "claimCanceled" : "claim"),
  paragraphs: [
    t(canceled_at ? "claimCanceled.text" : "claim.text", { seller: sellerOf(order), type }),
    itemList(claim_items),
    additional_items.length && !canceled_at
      ? t("claim.replacement", { items: listOf(additional_items) })
      : null,
  ],
})

export const cancellation = (order: Order): Letter => ({
  ...subjectAndLink(order, "cancellation"),
  paragraphs: [
    t("cancellation.text", { seller: sellerOf(order) }),
    listOf(order.items),
    t("cancellation.notCharged"),
  ],
})

export const orderClaim = (orders: Order[], claimant: string, token: string): Letter => ({
  subject: t("orderClaim.subject"),
  paragraphs: [
    t("orderClaim.text", {
      claimant,
      orders: orders.map(({ display_id }) => `#${display_id}`).join(", "),
    }),
    t("orderClaim.warning"),
  ],
  link: storefrontLink(t("orderClaim.confirm"), "/account/claim-orders", { token }),
})
