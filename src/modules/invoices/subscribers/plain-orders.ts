import type { SubscriberArgs, SubscriberConfig } from "@medusajs/medusa"
import { contextOf } from "../../../platform/context"
import PurchaseService from "../../orders/services/purchase"
import InvoiceService from "../services/invoice"

/** An order of the marketplace's own goods has no settlements, and so runs no hook. */
export default async function notePlainOrder({
  data: { id },
  container,
}: SubscriberArgs<{ id: string }>): Promise<void> {
  const { use } = contextOf(container.cradle)
  if ((await use(PurchaseService).placeOf(id)).kind === "plain")
    await use(InvoiceService).markDue(id)
}

export const config: SubscriberConfig = {
  event: [
    "order.payment_captured",
    "order.refund_created",
    "order.items_returned",
    "order.canceled",
  ],
  context: { subscriberId: "invoices-of-plain-orders" },
}
