import { type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import MarkethallOrderAddressService from "../../../../../services/markethall-order-address"

/** Lists the changes of an order's addresses, oldest first. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({
    address_changes: await resolve(req, MarkethallOrderAddressService).history(req.params.id),
  })
}
