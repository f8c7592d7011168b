import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import MarkethallSaleService from "../../../services/markethall-sale"
import { resolve } from "../../support/request"
import { AdminGetSalesParams, AdminPostSalesReq } from "../../validators/sales"

/** Lists price lists as sales, newest first. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const query = await validator(AdminGetSalesParams, req.query)
  const [sales, count] = await resolve(req, MarkethallSaleService).listAndCount(query)
  res.json({ sales, count, offset: query.offset, limit: query.limit })
}

/** Creates a sale, by a percentage or by prices. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const input = await validator(AdminPostSalesReq, req.body)
  res.json({ sale: await resolve(req, MarkethallSaleService).create(input) })
}
