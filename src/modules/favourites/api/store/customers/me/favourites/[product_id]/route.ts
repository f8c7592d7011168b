import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../../api/support/request"
import { FAVOURITES } from "../../../../../../lists"
import MarkethallFavouriteService from "../../../../../../services/markethall-favourite"
import { customerIdOf } from "../../../../../customer"

/** Removes a product from the signed-in customer's favourites. */
export async function DELETE(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const id = req.params.product_id
  await resolve(req, MarkethallFavouriteService).remove(FAVOURITES, customerIdOf(req), id)
  res.json({ id, object: "favourite", deleted: true })
}
