import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { cleanResponseData } from "@medusajs/medusa/dist/utils/clean-response-data"
import { resolve } from "../../../../../../../api/support/request"
import CartService from "../../../../../services/cart"
import DefaultShippingService from "../../../../../services/default-shipping"
import { retrieveFullCart } from "../../../../cart-handlers"

/** Adds the cheapest shipping option for each shipping profile of a cart that has no method. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  await resolve(req, DefaultShippingService).fillAll(req.params.id)
  const cart = await retrieveFullCart(resolve(req, CartService), req.params.id)
  res.json({ cart: cleanResponseData(cart, []) })
}
