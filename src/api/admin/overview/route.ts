import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../support/request"
import { AdminGetOverviewParams } from "../../validators/money"

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { days, store_id } = await validator(AdminGetOverviewParams, req.query)
  res.json({ overview: await resolve(req, "overviewService").retrieve(days, store_id) })
}
