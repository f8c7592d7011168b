import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import MarkethallSaleService from "../../../../services/markethall-sale"
import { resolve } from "../../../support/request"
import { AdminPostSalesSaleReq } from "../../../validators/sales"

/** Gives a price list as a sale. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ sale: await resolve(req, MarkethallSaleService).retrieve(req.params.id) })
}

/** Changes a sale's name, dates, percentage, products or prices. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const change = await validator(AdminPostSalesSaleReq, req.body)
  res.json({ sale: await resolve(req, MarkethallSaleService).update(req.params.id, change) })
}
