import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import ProductOfferService from "../../../services/product-offer"
import { resolve } from "../../support/request"
import { AdminGetProductOffersParams } from "../../validators/offers"

/** Lists products with their variants' stock and prices, and what a guest pays in each region. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const query = await validator(AdminGetProductOffersParams, req.query)
  const found = await resolve(req, ProductOfferService).list(query)
  res.json({ ...found, offset: query.offset, limit: query.limit })
}
