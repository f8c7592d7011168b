import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import ShopperOrderService from "../../../../../services/shopper-order"

/** Says where to send the goods of a purchase's open returns. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({
    return_addresses: await resolve(req, ShopperOrderService).returnAddressesOf(req.params.id),
  })
}
