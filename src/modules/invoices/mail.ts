import type { Order } from "@medusajs/medusa"
import { formats } from "../../platform/language/formats"
import { postTo, type Composer, type Letter } from "../../platform/letters"
import { shopperOf, subjectOf } from "../../services/support/recipients"
import { linkTo } from "../orders/after-sale/order-tokens"
import { summaryOf, titleOf } from "./document"
import { t } from "./mail-messages"
import type { Invoice } from "./models/invoice"

export const invoiceMail: Composer<{ id: string }> = async ({ id }, context) => {
  const invoice = await subjectOf<Invoice>(context, "Invoice", id)
  const order = await subjectOf<Order>(context, "Order", invoice.order_id, { parent: true })
  const { seller, order_number, currency_code } = invoice.content
  const letter = (): Letter => ({
    subject: t("invoice.subject", { title: titleOf(invoice), number: order_number }),
    paragraphs: [
      t("invoice.text", { amount: formats.moneyWithCode(summaryOf(invoice).total, currency_code) }),
      seller,
    ],
    link: { label: t("invoice.open"), url: linkTo(order.parent ?? order) },
  })
  return order.no_notification ? [] : [postTo(shopperOf(order), letter)]
}
