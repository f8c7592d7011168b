import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../../api/support/request"
import { FOLLOWED_STORES } from "../../../../../../lists"
import MarkethallFavouriteService from "../../../../../../services/markethall-favourite"
import { customerIdOf } from "../../../../../customer"

/** Stops following a store. */
export async function DELETE(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const id = req.params.store_id
  await resolve(req, MarkethallFavouriteService).remove(FOLLOWED_STORES, customerIdOf(req), id)
  res.json({ id, object: "followed_store", deleted: true })
}
