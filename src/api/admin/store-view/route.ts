import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { auditAs } from "../../middlewares/audit"
import { endStoreView, storeViewOf } from "../../support/store-view"

/** Gives the store that this session is viewing as, if any. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ store_view: storeViewOf(req) })
}

/** Leaves the view as a store. */
export async function DELETE(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const view = storeViewOf(req)
  if (view) auditAs(res, view.store_id)
  endStoreView(req)
  res.json({ store_view: null })
}
