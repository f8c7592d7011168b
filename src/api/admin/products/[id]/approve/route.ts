import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../support/request"

/** Publishes a proposed product. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ product: await resolve(req, "productApprovalService").approve(req.params.id) })
}
