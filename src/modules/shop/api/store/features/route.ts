import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../api/support/request"
import FeatureService from "../../../services/feature"

/** Lists what the home page features now. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ features: await resolve(req, FeatureService).listShown() })
}
