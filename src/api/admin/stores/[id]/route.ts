import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import VendorService from "../../../../services/vendor"
import { resolve } from "../../../support/request"
import { AdminPostStoresStoreReq } from "../../../validators/stores"

/** Gives a store with its team. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const relations = ["members", "currencies"]
  res.json({ store: await resolve(req, VendorService).retrieve(req.params.id, { relations }) })
}

/** Changes a store's profile. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const profile = await validator(AdminPostStoresStoreReq, req.body)
  res.json({ store: await resolve(req, VendorService).update(req.params.id, profile) })
}
