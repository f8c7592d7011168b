import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { actingStoreId, notAllowed } from "markethall"
import { pickups } from "../../../pickups"
import { PageParams, PlaceReq } from "../../../validators"

export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const page = await validator(PageParams, req.query)
  const [places, count] = await pickups(req).listPlaces(page)
  res.json({ places, count, ...page })
}

export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const store_id = actingStoreId()
  if (!store_id) throw notAllowed("A place belongs to a store: view the dashboard as one")
  const input = await validator(PlaceReq, req.body)
  res.json({ place: await pickups(req).createPlace({ ...input, store_id }) })
}
