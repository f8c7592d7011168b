import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import VendorService from "../../../../services/vendor"
import { resolve } from "../../../support/request"

/** Gives an active store. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ store: await resolve(req, VendorService).retrieve(req.params.id) })
}
