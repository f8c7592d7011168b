import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../api/support/request"
import ReadinessService from "../../../services/readiness"

/** Says what the store, or the marketplace, has yet to set up. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ checklist: await resolve(req, ReadinessService).checklist() })
}
