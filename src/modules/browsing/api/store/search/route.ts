import { type MedusaRequest, type MedusaResponse, validator } from "@medusajs/medusa"
import { resolve } from "../../../../../api/support/request"
import ProductSearchService from "../../../services/product-search"
import { shopperOf } from "../../../pricing-context"
import { StoreGetSearchParams } from "../../validators"

/** Searches the products that are for sale, with filters and facets. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const query = await validator(StoreGetSearchParams, req.query)
  const { hits, count, offset, limit, facets, corrected_query, is_partial_match } = await resolve(
    req,
    ProductSearchService,
  ).search({ ...query, ...shopperOf(req) })
  res.json({ hits, count, offset, limit, facets, corrected_query, is_partial_match })
}
