import type { Order } from "@medusajs/medusa"
import { dashboardLink, postTo, unless, type Composer, type Letter } from "../../platform/letters"
import { shopperOf, subjectOf, teamOf } from "../../services/support/recipients"
import { linkTo } from "../orders/after-sale/order-tokens"
import { t } from "./messages"
import type { OrderMessage } from "./models/order-message"
import MarkethallOrderPhotoService from "./services/markethall-order-photo"

/**
 * Mails a message to the parties other than its author. The marketplace is a party once it has
 * written about the order, or if it sold the goods itself.
 */
export const messageMail: Composer<{ id: string }> = async ({ id }, context) => {
  const message = await subjectOf<OrderMessage>(context, "OrderMessage", id)
  const { order_id, author, text } = message
  const order = await subjectOf<Order>(context, "Order", order_id, { store: true, parent: true })
  const purchase = order.parent ?? order
  const vendor = order.store?.is_default ? null : order.store
  const hasJoined =
    !vendor || (await context.manager.existsBy("OrderMessage", { order_id, author: "marketplace" }))
  const [{ photos }] = await context.use(MarkethallOrderPhotoService).addTo([message])
  const paragraphs = (): Letter["paragraphs"] => [
    t(`message.from.${author}`, { store: vendor?.name }),
    text,
    photos.length ? t("message.photos", { count: photos.length }) : null,
  ]

  const toShopper = (): Letter => ({
    subject: t("message.toShopper.subject", { number: purchase.display_id }),
    paragraphs: paragraphs(),
    link: { label: t("message.toShopper.answer"), url: linkTo(purchase) },
  })
  const toStaff = (): Letter => ({
    subject: t("message.toStaff.subject", { number: purchase.display_id }),
    paragraphs: paragraphs(),
    link: dashboardLink(t("message.toStaff.answer"), `/a/orders/${order_id}`),
  })
  return [
    postTo(unless(author === "shopper", shopperOf(order)), toShopper),
    postTo(
      unless(!vendor || author === "store", await teamOf(context, vendor?.id ?? null)),
      toStaff,
    ),
    postTo(unless(!hasJoined || author === "marketplace", await teamOf(context, null)), toStaff),
  ]
}
