import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../../api/support/request"
import ShopperOrderService from "../../../../../../services/shopper-order"

/** Gives the token that opens a cart's purchase, within a day of the checkout. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { order_id, token } = await resolve(req, ShopperOrderService).tokenByCart(
    req.params.cart_id,
  )
  res.json({ order_id, token })
}
