import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import StoreService from "../../../../../../../services/store"
import { sendPackingSlip, SLIP_RELATIONS } from "../../../../../after-sale/packing-slip"
import OrderService from "../../../../../services/order"

/** Gives an order's packing slip, as a page to print. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const order = await resolve(req, OrderService).retrieve(req.params.id, {
    relations: SLIP_RELATIONS,
  })
  const { name } = order.store ?? (await resolve(req, StoreService).retrieveDefault())
  sendPackingSlip(res, order, name)
}
