import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import { FOLLOWED_STORES } from "../../../../../lists"
import MarkethallFavouriteService from "../../../../../services/markethall-favourite"
import { customerIdOf } from "../../../../customer"
import { StoreGetFollowedStoresParams, StorePostFollowedStoresReq } from "../../../../validators"

/** Lists the stores that the signed-in customer follows, newest first. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { store_id: ids, limit, offset } = await validator(StoreGetFollowedStoresParams, req.query)
  const service = resolve(req, MarkethallFavouriteService)
  const [followed_stores, count] = await service.listAndCount(FOLLOWED_STORES, customerIdOf(req), {
    ids,
    limit,
    offset,
  })
  res.json({ followed_stores, count, offset, limit })
}

/** Follows an active store. Following the store again changes nothing. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { store_id } = await validator(StorePostFollowedStoresReq, req.body)
  const service = resolve(req, MarkethallFavouriteService)
  res.json({ followed_store: await service.add(FOLLOWED_STORES, customerIdOf(req), store_id) })
}
