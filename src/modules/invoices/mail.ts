import type { Order } from "@medusajs/medusa"
import { formats } from "../../platform/language/formats"
import type { Composer } from "../../platform/letters"
import { subjectOf } from "../../services/support/recipients"
import { linkTo } from "../orders/after-sale/order-tokens"
import { summaryOf, titleOf } from "./document"
import type { Invoice } from "./models/invoice"

export const invoiceMail: Composer<{ id: string }> = async ({ id }, context) => {
  const invoice = await subjectOf<Invoice>(context, "Invoice", id)
  const order = await subjectOf<Order>(context, "Order", invoice.order_id, { parent: true })
  const { seller, order_number, currency_code } = invoice.content
  const letter = {
    subject: `${titleOf(invoice)} for your order #${order_number}`,
    paragraphs: [
      `It is for ${formats.moneyWithCode(summaryOf(invoice).total, currency_code)}, from:`,
      seller,
    ],
    link: { label: "Open your order to print it", url: linkTo(order.parent ?? order) },
  }
  return order.no_notification ? [] : [[[order.email], letter]]
}
