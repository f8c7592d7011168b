import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import OrderService from "../../../../../../orders/services/order"
import { isStripeProvider, stripe } from "../../../../../client"
import { expanded } from "../../../../../intents"
import { resolve } from "../../../../../../../api/support/request"

/** Gives an order's payments at Stripe, with their risk. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const {
    region,
    payments: own,
    swaps,
  } = await resolve(req, OrderService).retrieve(req.params.order_id, {
    relations: ["payments", "swaps.payment", "region"],
  })
  const all = [
    ...own.filter(({ swap_id }) => !swap_id),
    ...swaps.flatMap(({ payment }) => payment ?? []),
  ]
  const payments = all
    .filter(({ provider_id }) => isStripeProvider(provider_id))
    .map(async ({ data, swap_id }) => {
      const { id, amount, created, latest_charge } = await stripe().paymentIntents.retrieve(
        String(data.id),
        {
          expand: ["latest_charge"],
        },
      )
      const { risk_score = null, risk_level = null } = expanded(latest_charge)?.outcome ?? {}
      return {
        id,
        amount,
        created,
        risk_score,
        risk_level,
        type: swap_id ? "swap" : "order",
        region,
      }
    })
  res.json({ payments: await Promise.all(payments) })
}
