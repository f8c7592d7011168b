import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { pickups } from "../../../../pickups"
import { CapacityReq } from "../../../../validators"

export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { capacity } = await validator(CapacityReq, req.body)
  res.json({ slot: await pickups(req).setCapacity(req.params.id, capacity) })
}

export async function DELETE(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  await pickups(req).deleteSlot(req.params.id)
  res.json({ id: req.params.id, object: "pickup_slot", deleted: true })
}
