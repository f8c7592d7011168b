import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import VendorService from "../../../../../services/vendor"
import { resolve } from "../../../../support/request"
import { beginStoreView, storeViewOf } from "../../../../support/store-view"

/** Lets this session act as a store's admin for a while. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  beginStoreView(req, await resolve(req, VendorService).retrieve(req.params.id))
  res.json({ store_view: storeViewOf(req) })
}
