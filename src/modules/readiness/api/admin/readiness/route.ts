import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../api/support/request"
import ReadinessService from "../../../services/readiness"
import { AdminGetReadinessParams } from "../../validators"

/** Gives the readiness of the given products, or else lists published products nobody can buy. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const query = await validator(AdminGetReadinessParams, req.query)
  const [products, count] = await resolve(req, ReadinessService).listAndCount(query)
  res.json({ products, count, offset: query.offset, limit: query.limit })
}
