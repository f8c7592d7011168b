import { type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import { sendPackingSlips } from "../../../../../after-sale/packing-slip"
import MarkethallPackingService from "../../../../../services/markethall-packing"

/** Gives the packing slip of what an order has to send now, as a page to print. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  sendPackingSlips(res, await resolve(req, MarkethallPackingService).slipsOf([req.params.id]))
}
