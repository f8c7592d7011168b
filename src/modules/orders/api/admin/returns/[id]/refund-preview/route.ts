import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import MarkethallRefundPreviewService from "../../../../../services/markethall-refund-preview"
import { AdminGetReturnsReturnRefundPreviewParams, unitsIn } from "../../../../validators"

/** Says what receiving a return would give back. Without `units`, the announced units count. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { units, refund } = await validator(AdminGetReturnsReturnRefundPreviewParams, req.query)
  res.json({
    refund_preview: await resolve(req, MarkethallRefundPreviewService).ofReturn(
      req.params.id,
      unitsIn(units),
      refund,
    ),
  })
}
