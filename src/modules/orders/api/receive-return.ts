import { type SwapService, validator } from "@medusajs/medusa"
import type { Request, Response } from "express"
import { managerOf, resolve } from "../../../api/support/request"
import { AdminPostReturnsReturnReceiveReq } from "../../../api/validators/medusa"
import OrderService from "../services/order"
import ReturnService from "../services/return"

/** Replaces Medusa's handler, which cannot pass `restock` on to the return service. */
export async function receiveReturn(req: Request, res: Response): Promise<void> {
  const { id } = req.params
  const body = await validator(AdminPostReturnsReturnReceiveReq, req.body)
  const refund = body.refund && Math.max(0, body.refund)
  const context = { locationId: body.location_id, restock: body.restock }
  const returns = resolve(req, ReturnService)

  await managerOf(req).transaction(async (manager) => {
    const received = await returns
      .withTransaction(manager)
      .receive(id, body.items, refund, true, context)
    const { order_id, swap_id } = received
    if (order_id)
      await resolve(req, OrderService)
        .withTransaction(manager)
        .registerReturnReceived(order_id, received, refund)
    if (swap_id)
      await resolve<SwapService>(req, "swapService")
        .withTransaction(manager)
        .registerReceived(swap_id)
  })
  res.json({ return: await returns.retrieve(id, { relations: ["swap"] }) })
}
