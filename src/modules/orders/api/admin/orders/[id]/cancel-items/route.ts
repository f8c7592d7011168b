import { validator, type MedusaRequest, type MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import OrderService from "../../../../../services/order"
import { AdminPostOrdersOrderCancelItemsReq } from "../../../../validators"

/** Cancels units of a store order that are not fulfilled, and gives back what they are worth. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { items, restock } = await validator(AdminPostOrdersOrderCancelItemsReq, req.body)
  const orders = resolve(req, OrderService)
  await orders.cancelUnits(req.params.id, items, { restock })
  res.json({ order: await orders.retrieveWithTotals(req.params.id, { relations: ["payments"] }) })
}
