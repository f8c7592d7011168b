import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { managerOf } from "../../../../../../../api/support/request"
import { replacementsOf } from "../../../../../after-sale/replacements"

/** Lists the goods that a purchase's stores send for claims and swaps, with their tracking. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ replacements: await replacementsOf(managerOf(req), req.params.id) })
}
