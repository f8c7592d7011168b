import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../api/support/request"
import PaymentStandingService from "../../../services/payment-standing"
import { AdminGetPaymentStandingsParams } from "../../validators"

/** Says for each of the given orders whether it is paid, authorized or not paid. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { order_id = [] } = await validator(AdminGetPaymentStandingsParams, req.query)
  res.json({ payments: await resolve(req, PaymentStandingService).listOf([order_id].flat()) })
}
