import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import MarkethallRefundPreviewService from "../../../../../services/markethall-refund-preview"
import { AdminGetOrdersOrderRefundPreviewParams } from "../../../../validators"

/** Says what a refund of an amount would give back, and how a purchase's stores would share it. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { amount } = await validator(AdminGetOrdersOrderRefundPreviewParams, req.query)
  res.json({
    refund_preview: await resolve(req, MarkethallRefundPreviewService).ofAmount(
      req.params.id,
      amount,
    ),
  })
}
