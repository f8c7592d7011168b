import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import MarkethallCodeService from "../../../../services/markethall-code"
import { resolve } from "../../../support/request"
import { AdminPostCodesCodeReq } from "../../../validators/codes"

/** Gives a discount as a code, with its conditions. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ code: await resolve(req, MarkethallCodeService).retrieve(req.params.id) })
}

/** Changes a code, its markets and its conditions in one transaction. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const change = await validator(AdminPostCodesCodeReq, req.body)
  res.json({ code: await resolve(req, MarkethallCodeService).update(req.params.id, change) })
}
