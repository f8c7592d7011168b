import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { pickups } from "../../../pickups"
import { StoreParams } from "../../../validators"

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { store_id } = await validator(StoreParams, req.query)
  const slots = await pickups(req).listOpenSlots(store_id)
  res.json({
    slots: slots.map(({ id, starts_at, ends_at, capacity, taken, place }) => ({
      id,
      starts_at,
      ends_at,
      seats_left: capacity - taken,
      place: { name: place.name, address: place.address, time_zone: place.time_zone },
    })),
  })
}
