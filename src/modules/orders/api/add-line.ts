import {
  type Cart,
  defaultStoreCartRelations,
  type IdempotencyKeyService,
  type LineItemService,
  type MiddlewareService,
  StorePostCartsCartLineItemsReq,
  validator,
} from "@medusajs/medusa"
import { cleanResponseData } from "@medusajs/medusa/dist/utils/clean-response-data"
import type { Request, RequestHandler, Response } from "express"
import { signedInCustomerId } from "../../../api/support/identity"
import { resolve } from "../../../api/support/request"
import { type Context, contextOf } from "../../../platform/context"
import { settings } from "../../../platform/settings/settings"
import CartService from "../services/cart"

async function addTo(
  id: string,
  { variant_id, quantity, metadata }: StorePostCartsCartLineItemsReq,
  customerId: string | undefined,
  { use }: Context,
): Promise<Cart> {
  const carts = use(CartService)
  const { region_id, customer_id } = await carts.retrieve(id, {
    select: ["id", "region_id", "customer_id"],
  })
  const line = await use<LineItemService>("lineItemService").generate(
    variant_id,
    region_id,
    quantity,
    { customer_id: customerId ?? customer_id, metadata },
  )
  await carts.addOrUpdateLineItems(id, line)

  const read = (): Promise<Cart> =>
    carts.retrieveWithTotals(id, { relations: [...defaultStoreCartRelations, "customer"] })
  const cart = await read()
  if (!cart.payment_sessions.length) return cart
  await carts.setPaymentSessions(id)
  return read()
}

async function answer(req: Request, res: Response): Promise<void> {
  const input = await validator(StorePostCartsCartLineItemsReq, req.body)
  const { id } = req.params
  const body = await contextOf(req.scope.cradle).atomically(async (context) => {
    const finished = {
      recovery_point: "finished",
      response_code: 200,
      response_body: { cart: await addTo(id, input, signedInCustomerId(req), context) },
    }
    const request = {
      request_method: req.method,
      request_params: req.params,
      request_path: `/${id}/line-items`,
    }
    const { idempotency_key } = await context
      .use<IdempotencyKeyService>("idempotencyKeyService")
      .create({ ...request, ...finished })
    res.set({
      "Access-Control-Expose-Headers": "Idempotency-Key",
      "Idempotency-Key": idempotency_key,
    })
    return finished.response_body
  })
  res.json({ cart: cleanResponseData(body.cart, []) })
}

/**
 * A first attempt to add a line, in one transaction where Medusa's route takes five and reads the cart twice.
 * That one still gets a retry, and whatever a plugin's router may want.
 */
export const addLine: RequestHandler = (req, res, next) => {
  const isPlain = !req.get("Idempotency-Key") && !Object.keys(req.query).length
  const hasRouters = resolve<MiddlewareService>(req, "middlewareService").getRouters(
    "store/carts",
  ).length
  if (!settings().fastPath || !isPlain || hasRouters) return next()
  answer(req, res).catch(next)
}
