import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import VendorService from "../../../services/vendor"
import { resolve } from "../../support/request"
import { paged } from "../../validators/paging"
import { AdminGetStoresParams } from "../../validators/stores"

/** Lists stores of every status. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const query = await validator(AdminGetStoresParams, req.query)
  const vendors = resolve(req, VendorService)
  const [stores, count] = await vendors.listAndCount(...paged(query, "-created_at"))
  res.json({ stores, count, offset: query.offset, limit: query.limit })
}
