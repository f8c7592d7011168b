import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import ProductApprovalService from "../../../../../services/product-approval"
import { resolve } from "../../../../../../../api/support/request"
import { AdminPostProductRejectReq } from "../../../../validators"

/** Rejects a proposed product. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { reason } = await validator(AdminPostProductRejectReq, req.body)
  res.json({ product: await resolve(req, ProductApprovalService).reject(req.params.id, reason) })
}
