import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import MarkethallCodeService from "../../../services/markethall-code"
import { resolve } from "../../support/request"
import { AdminGetCodesParams, AdminPostCodesReq } from "../../validators/codes"

/** Lists discounts as codes, newest first. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const query = await validator(AdminGetCodesParams, req.query)
  const [codes, count] = await resolve(req, MarkethallCodeService).listAndCount(query)
  res.json({ codes, count, offset: query.offset, limit: query.limit })
}

/** Creates a code with its markets and conditions. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const input = await validator(AdminPostCodesReq, req.body)
  res.json({ code: await resolve(req, MarkethallCodeService).create(input) })
}
