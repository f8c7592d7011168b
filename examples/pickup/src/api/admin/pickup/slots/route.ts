import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { pickups } from "../../../pickups"
import { PageParams, SlotReq } from "../../../validators"

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const page = await validator(PageParams, req.query)
  const [slots, count] = await pickups(req).listSlots(page)
  res.json({ slots, count, ...page })
}

export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ slot: await pickups(req).createSlot(await validator(SlotReq, req.body)) })
}
