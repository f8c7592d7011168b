import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import ShopperOrderService from "../../../../../services/shopper-order"
import { StorePostOrdersOrderCancelReq } from "../../../../validators"

/** Cancels a purchase, or one of its store orders, while nothing of it is fulfilled. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { store_order_id } = await validator(StorePostOrdersOrderCancelReq, req.body)
  const orders = resolve(req, ShopperOrderService)
  await orders.cancel(req.params.id, store_order_id ?? undefined)
  res.json({ actions: await orders.actionsOn(req.params.id) })
}
