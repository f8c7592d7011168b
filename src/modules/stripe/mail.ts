import type { Order } from "@medusajs/medusa"
import type { Context } from "../../platform/context"
import { postTo, type Composer, type Post } from "../../platform/letters"
import { shopperOf, subjectOf, teamOf } from "../../services/support/recipients"
import type { Draft } from "../mail/hooks"
import * as letters from "./letters"

interface PaymentEventData {
  id: string
  order_id?: string
  /**
   * The ids of the store orders that the event concerns. The default is all that are not canceled.
   */
  orders?: string[]
  amount?: number
}

const REFUND_AT_STRIPE = `
  SELECT stripe_refund.id, status FROM stripe_refund JOIN refund ON booking_id = markethall_booking_id
  WHERE refund.id = $1 AND booked = refund.amount`

/**
 * Composes mail to a purchase's stores and the super-admins, and for some events to its shopper.
 */
const toAll =
  (event: letters.PaymentEvent): Composer<PaymentEventData> =>
  async ({ id, order_id, orders, amount }, context) => {
    const purchase = await subjectOf<Order>(context, "Order", order_id ?? id, {
      children: { store: true },
    })
    const posts: Post[] = [
      postTo(await teamOf(context, null), () => letters.toStaff(event, purchase)),
    ]
    if (letters.concernsShopper(event))
      posts.push(postTo(shopperOf(purchase), () => letters.toShopper(event, purchase, amount)))
    for (const order of purchase.children ?? []) {
      const isConcerned = orders?.includes(order.id) ?? order.status !== "canceled"
      if (!isConcerned || order.store?.is_default) continue
      posts.push(postTo(await teamOf(context, order.store_id), () => letters.toStaff(event, order)))
    }
    return posts
  }

export const PAYMENT_MAIL = Object.fromEntries(
  letters.PAYMENT_EVENTS.map((event) => [event, toAll(event)]),
)

/** Holds back the mail about a refund until Stripe has paid the refund. */
export async function awaitRefund(draft: Draft, { manager }: Context): Promise<void> {
  if (draft.event !== "order.refund_created") return
  const [sent] = await manager.query(REFUND_AT_STRIPE, [draft.data.refund_id])
  if (!sent || sent.status === "sent") return
  if (sent.status !== "failed") {
    // A refund can stay pending for longer than mail is retried, so the mail is stored and enqueued
    // again once the refund is paid.
    const [, count] = await manager.query(
      "UPDATE stripe_refund SET held_mail = $2 WHERE id = $1 AND status = 'pending'",
      [sent.id, draft.data],
    )
    if (!count) throw new Error("Stripe has not confirmed the refund yet")
  }
  draft.to = []
}
