import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import ShopperOrderService from "../../../../../services/shopper-order"
import { StorePostOrdersOrderCancelReq } from "../../../../validators"

/** Cancels a purchase, one of its store orders, or single units, as long as they are not fulfilled. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { store_order_id, items } = await validator(StorePostOrdersOrderCancelReq, req.body)
  const orders = resolve(req, ShopperOrderService)
  if (items) await orders.cancelUnits(req.params.id, items)
  else await orders.cancel(req.params.id, store_order_id ?? undefined)
  res.json({ actions: await orders.actionsOn(req.params.id) })
}
