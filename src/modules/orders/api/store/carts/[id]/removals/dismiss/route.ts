import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../../api/support/request"
import CartService from "../../../../../../services/cart"
import { StorePostCartsCartRemovalsDismissReq } from "../../../../../validators"

/** Forgets the removals that the shopper has been told about, up to and including `last_id`. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { last_id } = await validator(StorePostCartsCartRemovalsDismissReq, req.body)
  res.json({ removals: await resolve(req, CartService).dismissRemovals(req.params.id, last_id) })
}
