import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import PayoutService from "../../../services/payout"
import { resolve } from "../../../../../api/support/request"
import { AdminGetPayoutsParams } from "../../validators"
import { paged } from "../../../../../api/validators/paging"

/** Lists payouts. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const query = await validator(AdminGetPayoutsParams, req.query)
  const service = resolve(req, PayoutService)
  const [payouts, count] = await service.listAndCount(...paged(query, "-created_at"))
  res.json({ payouts, count, offset: query.offset, limit: query.limit })
}
