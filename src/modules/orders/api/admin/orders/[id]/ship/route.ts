import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import DispatchService from "../../../../../services/dispatch"
import OrderService from "../../../../../services/order"
import { AdminPostOrdersOrderShipReq } from "../../../../validators"

/** Lists the units of an order that can still go into a parcel. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ items: await resolve(req, DispatchService).unpacked(req.params.id) })
}

/** Fulfils and ships an order, or some of it, with a carrier and a tracking link. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  await resolve(req, DispatchService).ship(
    req.params.id,
    await validator(AdminPostOrdersOrderShipReq, req.body),
  )
  const relations = ["items", "fulfillments.items", "fulfillments.tracking_links"]
  res.json({ order: await resolve(req, OrderService).retrieve(req.params.id, { relations }) })
}
