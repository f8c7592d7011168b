import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import ProductApprovalService from "../../../../../services/product-approval"
import { resolve } from "../../../../../../../api/support/request"
import { AdminPostProductApproveReq } from "../../../../validators"

/** Publishes a proposed product. 409 if it has changed since the `version` that is sent. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { version } = await validator(AdminPostProductApproveReq, req.body)
  res.json({
    product: await resolve(req, ProductApprovalService).approve(req.params.id, version),
  })
}
