import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import { FAVOURITES } from "../../../../../lists"
import MarkethallFavouriteService from "../../../../../services/markethall-favourite"
import { customerIdOf } from "../../../../customer"
import { StoreGetFavouritesParams, StorePostFavouritesReq } from "../../../../validators"

/** Lists the products that the signed-in customer has saved, newest first. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { product_id: ids, limit, offset } = await validator(StoreGetFavouritesParams, req.query)
  const service = resolve(req, MarkethallFavouriteService)
  const [favourites, count] = await service.listAndCount(FAVOURITES, customerIdOf(req), {
    ids,
    limit,
    offset,
  })
  res.json({ favourites, count, offset, limit })
}

/** Saves a product that is for sale. Saving the product again changes nothing. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { product_id } = await validator(StorePostFavouritesReq, req.body)
  const service = resolve(req, MarkethallFavouriteService)
  res.json({ favourite: await service.add(FAVOURITES, customerIdOf(req), product_id) })
}
