import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import ProductApprovalService from "../../../../../services/product-approval"

/** Lists what has changed about a product since it was last on sale. Also gives its pictures and earlier rejections. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json(await resolve(req, ProductApprovalService).reviewOf(req.params.id))
}
