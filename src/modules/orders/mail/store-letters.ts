import type { ClaimOrder, Order, ReturnItem } from "@medusajs/medusa"
import { formats } from "../../../platform/language/formats"
import { because, listOf, type Letter } from "../../../platform/letters"
import { orderNumberOf } from "../../../types/order-number"
import { problemsOf } from "../after-sale/address-problems"
import { needsParcel } from "../checkout/delivery"
import { staffOrderLink } from "./links"
import { t } from "./messages"
import { pricedRows, itemList, totalRows } from "./shopper-letters"

const letter = ({ id }: Order, subject: string, ...paragraphs: Letter["paragraphs"]): Letter => ({
  subject,
  paragraphs,
  link: staffOrderLink(id),
})

export const newOrder = (order: Order, isUnpaid: boolean): Letter =>
  letter(
    order,
    t("toStore.newOrder.subject", { number: orderNumberOf(order) }),
    order.store
      ? t("toStore.newOrder.for", { store: order.store.name })
      : t("toStore.newOrder.ownGoods"),
    pricedRows(order.items, order.currency_code),
    totalRows(order),
    isUnpaid
      ? t(order.store ? "toStore.newOrder.unpaid" : "toStore.newOrder.ownGoodsUnpaid")
      : null,
    order.items.some(needsParcel) && problemsOf(order.shipping_address).length
      ? t("toStore.newOrder.unusableAddress")
      : null,
  )

export const paid = (order: Order): Letter =>
  letter(
    order,
    t("toStore.paid.subject", { number: orderNumberOf(order) }),
    t("toStore.paid.text"),
    listOf(order.items),
  )

export const doNotShip = (order: Order): Letter =>
  letter(
    order,
    t("toStore.canceled.subject", { number: orderNumberOf(order) }),
    t("toStore.canceled.text"),
    listOf(order.items),
  )

export const returnAsked = (order: Order, items: ReturnItem[]): Letter =>
  letter(
    order,
    t("toStore.return.subject", { number: orderNumberOf(order) }),
    itemList(items),
    because(items.find(({ note }) => note)?.note),
    t("toStore.return.text"),
  )

export const claimMade = (
  order: Order,
  { type, claim_items, additional_items }: ClaimOrder,
): Letter =>
  letter(
    order,
    t("toStore.claim.subject", { number: orderNumberOf(order) }),
    type === "replace" ? t("toStore.claim.replace") : t("toStore.claim.refund"),
    itemList(claim_items),
    additional_items.length ? t("toStore.claim.toSend", { items: listOf(additional_items) }) : null,
  )

export const refunded = (order: Order, amount: number, note?: string): Letter =>
  letter(
    order,
    t("toStore.refund.subject", { number: orderNumberOf(order) }),
    t("toStore.refund.text", { amount: formats.moneyWithCode(amount, order.currency_code) }),
    because(note),
  )

/** `order` has only the canceled units as its lines. */
export const unitsCanceled = (order: Order): Letter =>
  letter(
    order,
    t("toStore.unitsCanceled.subject", { number: orderNumberOf(order) }),
    t("toStore.unitsCanceled.text"),
    listOf(order.items),
  )
