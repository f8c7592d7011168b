import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../api/support/request"
import BrandService from "../../../services/brand"
import { AdminPostMarketplaceReq } from "../../validators"

/** Gives the marketplace's name, logo, colour, support address and legal pages. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ marketplace: await resolve(req, BrandService).retrieve() })
}

/** Changes how the marketplace presents itself. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const changes = await validator(AdminPostMarketplaceReq, req.body)
  res.json({ marketplace: await resolve(req, BrandService).update(changes) })
}
