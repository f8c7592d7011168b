import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { managerOf, resolve } from "../../../../../../../api/support/request"
import { removalsOf } from "../../../../../cart/removals"
import CartService from "../../../../../services/cart"

/** Lists what was taken out of a cart without the shopper asking for that, oldest first. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { id } = await resolve(req, CartService).retrieve(req.params.id, { select: ["id"] })
  res.json({ removals: await removalsOf(managerOf(req), id) })
}
