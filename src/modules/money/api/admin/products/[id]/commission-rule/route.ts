import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import CommissionService from "../../../../../services/commission"
import ProductService from "../../../../../../../services/product"
import { resolve } from "../../../../../../../api/support/request"

/** Gives the commission rule that applies to a product. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const product = await resolve(req, ProductService).retrieve(req.params.id)
  res.json({ commission_rule: (await resolve(req, CommissionService).ruleOn(product)) ?? null })
}
