import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import MarkethallMarketService from "../../../services/markethall-market"
import { resolve } from "../../support/request"
import { AdminPostMarketsReq } from "../../validators/markets"

/** Adds a market: a region with its countries, currency, tax and ways to pay. Saves all or nothing. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const market = await validator(AdminPostMarketsReq, req.body)
  res.json({ region: await resolve(req, MarkethallMarketService).create(market) })
}
