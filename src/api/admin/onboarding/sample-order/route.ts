import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import SampleService from "../../../../services/sample"
import { resolve } from "../../../support/request"
import { AdminPostSampleOrderReq } from "../../../validators/onboarding"

/** Makes an order that moves no stock and no money. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { product_id } = await validator(AdminPostSampleOrderReq, req.body)
  res.json({ order: await resolve(req, SampleService).createOrder(product_id) })
}
