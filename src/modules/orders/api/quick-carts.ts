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

/** What has a query, or may be wanted by a plugin's router, is left to Medusa's route. */
const isPlain = (req: Request): boolean =>
  settings().fastPath &&
  !Object.keys(req.query).length &&
  !resolve<MiddlewareService>(req, "middlewareService").getRouters("store/carts").length

/** A first attempt to add a line, in one transaction where Medusa's route takes five. That one gets a retry. */
export const addLine: RequestHandler = (req, res, next) => {
  if (!isPlain(req) || req.get("Idempotency-Key")) return next()
  answer(req, res).catch(next)
}

/** In one read. Medusa's route gets a signed-in shopper whose cart it is yet to become. */
export const showCart: RequestHandler = (req, res, next) => {
  if (!isPlain(req)) return next()
  const customerId = signedInCustomerId(req)
  resolve(req, CartService)
    .retrieveWithTotals(req.params.id, { relations: defaultStoreCartRelations })
    .then((cart) => {
      if (customerId && (cart.customer_id !== customerId || !cart.email)) return next()
      res.json({ cart: cleanResponseData(cart, []) })
    })
    .catch(next)
}
