import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../api/support/request"
import { sendPackingSlips } from "../../../after-sale/packing-slip"
import MarkethallPackingService from "../../../services/markethall-packing"
import { AdminGetPackingSlipsParams } from "../../validators"

/** Gives the packing slips of several orders, by default of the oldest orders to ship, as one page to print. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { order_id } = await validator(AdminGetPackingSlipsParams, req.query)
  const packing = resolve(req, MarkethallPackingService)
  sendPackingSlips(res, await (order_id ? packing.slipsOf(order_id) : packing.slipsToShip()))
}
