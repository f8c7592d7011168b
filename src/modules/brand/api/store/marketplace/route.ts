import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../api/support/request"
import BrandService from "../../../services/brand"

/** Gives the marketplace's name, logo, colour, legal pages and publishable Stripe key. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ marketplace: await resolve(req, BrandService).retrieve() })
}
