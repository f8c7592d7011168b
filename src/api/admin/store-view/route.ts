import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { auditAs } from "../../middlewares/audit"
import { endStoreView, storeViewOf } from "../../support/store-view"

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ store_view: storeViewOf(req) })
}

export async function DELETE(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const view = storeViewOf(req)
  if (view) auditAs(res, view.store_id)
  endStoreView(req)
  res.json({ store_view: null })
}
