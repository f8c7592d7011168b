import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../support/request"

/** Gives the commission rule that applies to a product. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const product = await resolve(req, "productService").retrieve(req.params.id)
  res.json({ commission_rule: (await resolve(req, "commissionService").ruleOn(product)) ?? null })
}
