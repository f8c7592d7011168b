import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import MarkethallMarketService from "../../../../services/markethall-market"
import { resolve } from "../../../support/request"
import { AdminPostMarketsMarketReq } from "../../../validators/markets"

/** Changes a market. Saves all or nothing. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const market = await validator(AdminPostMarketsMarketReq, req.body)
  res.json({ region: await resolve(req, MarkethallMarketService).update(req.params.id, market) })
}
