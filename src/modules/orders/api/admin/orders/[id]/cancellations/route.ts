import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { managerOf } from "../../../../../../../api/support/request"
import { unitCancellationsOf } from "../../../../../after-sale/canceled-units"

/** Lists the cancellations of single units of a store order. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ cancellations: await unitCancellationsOf(managerOf(req), req.params.id) })
}
