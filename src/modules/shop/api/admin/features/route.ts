import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../api/support/request"
import { paged, PageParams } from "../../../../../api/validators/paging"
import FeatureService from "../../../services/feature"
import { AdminPostFeaturesReq } from "../../validators"

/** Lists what is, was or will be featured on the home page. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const query = await validator(PageParams, req.query)
  const service = resolve(req, FeatureService)
  const [page, count] = await service.listAndCount(...paged(query, "-created_at"))
  const features = await service.withObstacles(page)
  res.json({ features, count, offset: query.offset, limit: query.limit })
}

/** Features a product, a store or a banner on the home page. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const given = await validator(AdminPostFeaturesReq, req.body)
  res.json({ feature: await resolve(req, FeatureService).create(given) })
}
