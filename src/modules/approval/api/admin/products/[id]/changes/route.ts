import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import ProductApprovalService from "../../../../../services/product-approval"

/** Lists what has changed about a product since it was last on sale. Null if it never was. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ changes: await resolve(req, ProductApprovalService).changesOf(req.params.id) })
}
