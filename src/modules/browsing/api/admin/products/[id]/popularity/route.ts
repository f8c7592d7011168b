import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import ProductSearchService from "../../../../../services/product-search"

/** Gives a product's score in the order `popular`, and the reasons for it. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ popularity: await resolve(req, ProductSearchService).popularityOf(req.params.id) })
}
