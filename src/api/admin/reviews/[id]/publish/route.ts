import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../support/request"

export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ review: await resolve(req, "reviewService").moderate(req.params.id, "published") })
}
