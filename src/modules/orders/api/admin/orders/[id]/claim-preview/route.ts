import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import MarkethallRefundPreviewService from "../../../../../services/markethall-refund-preview"
import { AdminGetOrdersOrderClaimPreviewParams, unitsIn } from "../../../../validators"

/** Says what a claim for a refund of these units would give back. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { units } = await validator(AdminGetOrdersOrderClaimPreviewParams, req.query)
  res.json({
    refund_preview: await resolve(req, MarkethallRefundPreviewService).ofClaim(
      req.params.id,
      unitsIn(units),
    ),
  })
}
