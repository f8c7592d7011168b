import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../api/support/request"
import MarkethallCarrierService from "../../../../services/markethall-carrier"

/** Removes a carrier that was added. */
export async function DELETE(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { id } = req.params
  await resolve(req, MarkethallCarrierService).delete(id)
  res.json({ id, object: "carrier", deleted: true })
}
