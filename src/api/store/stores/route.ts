import { type MedusaRequest, type MedusaResponse, validator } from "@medusajs/medusa"
import UserService from "../../../services/user"
import VendorService from "../../../services/vendor"
import { resolve } from "../../support/request"
import { paged } from "../../validators/paging"
import { StoreGetStoresParams, StorePostStoresReq } from "../../validators/stores"

/** Lists active stores. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const query = await validator(StoreGetStoresParams, req.query)
  const [stores, count] = await resolve(req, VendorService).listAndCount(...paged(query, "name"))
  res.json({ stores, count, offset: query.offset, limit: query.limit })
}

/** Applies to open a store. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const application = await validator(StorePostStoresReq, req.body)
  res.json({ store: await resolve(req, UserService).signUp(application) })
}
