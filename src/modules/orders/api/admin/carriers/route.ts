import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../api/support/request"
import MarkethallCarrierService from "../../../services/markethall-carrier"
import { AdminPostCarriersReq } from "../../validators"

/** Lists the carriers whose tracking links are made from a tracking number. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ carriers: await resolve(req, MarkethallCarrierService).list() })
}

/** Adds a carrier for the caller's store. A super-admin adds one for every store. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const carrier = await validator(AdminPostCarriersReq, req.body)
  res.json({ carrier: await resolve(req, MarkethallCarrierService).create(carrier) })
}
