import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import OfferService from "../../../../services/offer"
import { auditAs } from "../../../middlewares/audit"
import { resolve } from "../../../support/request"
import { AdminPostVariantsBulkReq } from "../../../validators/offers"

/** Changes single prices of many variants, and their stock by a difference. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { variants } = await validator(AdminPostVariantsBulkReq, req.body)
  const products = await resolve(req, OfferService).change(variants)
  if (products.length === 1) auditAs(res, products[0])
  res.json({ ids: variants.map(({ id }) => id) })
}
