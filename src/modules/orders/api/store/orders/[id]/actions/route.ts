import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import ShopperOrderService from "../../../../../services/shopper-order"

/** Says which parts of a purchase the shopper can cancel, and which units they can return. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ actions: await resolve(req, ShopperOrderService).actionsOn(req.params.id) })
}
