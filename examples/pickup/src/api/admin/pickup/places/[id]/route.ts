import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { pickups } from "../../../../pickups"

export async function DELETE(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  await pickups(req).deletePlace(req.params.id)
  res.json({ id: req.params.id, object: "pickup_place", deleted: true })
}
