import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import StripePendingRefundService from "../../../../../services/stripe-pending-refund"

/** Gives the part of a purchase's `refunded_total` that Stripe has yet to pay. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ amount: await resolve(req, StripePendingRefundService).totalOn(req.params.id) })
}
