import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { STORE_ACTIONS } from "../../../../../access/store-status"
import { recordNotFound } from "../../../../../platform/database/refusals"
import VendorService from "../../../../../services/vendor"
import { resolve } from "../../../../support/request"
import { AdminPostStoresStoreStatusReq } from "../../../../validators/stores"

/** Changes a store's status: approve, reject, reconsider, suspend, reinstate or close. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const action = STORE_ACTIONS.find((name) => name === req.params.action)
  if (!action) throw recordNotFound("action", req.params.action)
  const { reason } = await validator(AdminPostStoresStoreStatusReq, req.body)
  res.json({ store: await resolve(req, VendorService).transition(req.params.id, action, reason) })
}
