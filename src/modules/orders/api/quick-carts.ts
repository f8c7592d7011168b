import {
  type Cart,
  defaultStoreCartRelations,
  type EventBusService,
  type LineItem,
  type LineItemService,
  type MiddlewareService,
  StorePostCartsCartLineItemsReq,
  StorePostCartsCartShippingMethodReq,
  validator,
} from "@medusajs/medusa"
import { cleanResponseData } from "@medusajs/medusa/dist/utils/clean-response-data"
import type { Request, RequestHandler } from "express"
import { signedInCustomerId } from "../../../api/support/identity"
import { resolve } from "../../../api/support/request"
import { type Context, contextOf } from "../../../platform/context"
import type { Overrides } from "../../../platform/overrides"
import { settings } from "../../../platform/settings/settings"
import IdempotencyKeyService from "../../../services/idempotency-key"
import { mustAsk } from "../overrides"
import CartService from "../services/cart"
import PlainShippingService from "../services/plain-shipping"

const readWhole = (carts: CartService, id: string, totals?: { force_taxes: true }): Promise<Cart> =>
  carts.retrieveWithTotals(id, { relations: [...defaultStoreCartRelations, "customer"] }, totals)

async function newLine(req: Request, { use }: Context): Promise<LineItem> {
  const { variant_id, quantity, metadata } = await validator(
    StorePostCartsCartLineItemsReq,
    req.body,
  )
  const cart = await use(CartService).retrieve(req.params.id, {
    select: ["id", "region_id", "customer_id"],
  })
  const customer_id = signedInCustomerId(req) ?? cart.customer_id
  const isLeftToQuote =
    customer_id === cart.customer_id && !mustAsk(use<Overrides>("overrides"), "a new line's price")
  const line = await use<LineItemService>("lineItemService").generate(
    variant_id,
    cart.region_id,
    quantity,
    { customer_id, metadata, unit_price: isLeftToQuote ? 0 : undefined },
  )
  return isLeftToQuote ? Object.assign(line, { should_merge: true }) : line
}

/** What has a query, or may be wanted by a plugin's router, is left to Medusa's route. */
const isPlain = (req: Request): boolean =>
  settings().fastPath &&
  !Object.keys(req.query).length &&
  !resolve<MiddlewareService>(req, "middlewareService").getRouters("store/carts").length

/** A first attempt, in one transaction where Medusa's route takes up to five. That one gets a retry. */
const firstAttempt =
  (
    work: (req: Request, context: Context) => Promise<Cart>,
    answer: (cart: Cart) => object,
  ): RequestHandler =>
  (req, res, next) => {
    if (!isPlain(req) || req.get("Idempotency-Key")) return next()
    contextOf(req.scope.cradle)
      .atomically(async (context) => {
        const cart = await work(req, context)
        const key = await context.use(IdempotencyKeyService).issue({
          request_method: req.method,
          request_params: req.params,
          request_path: req.path.slice("/store/carts".length),
          ...{ recovery_point: "finished", response_code: 200, response_body: { cart } },
        })
        res.set({
          "Access-Control-Expose-Headers": "Idempotency-Key",
          "Idempotency-Key": key.idempotency_key,
        })
        return cart
      })
      .then((cart) => res.json(answer(cart)))
      .catch(next)
  }

export const addLine = firstAttempt(
  async (req, context) => {
    const [carts, { id }] = [context.use(CartService), req.params]
    await carts.addOrUpdateLineItems(id, await newLine(req, context))
    const cart = await readWhole(carts, id)
    if (!cart.payment_sessions.length) return cart
    await carts.setPaymentSessions(id)
    return readWhole(carts, id)
  },
  (cart) => ({ cart: cleanResponseData(cart, []) }),
)

export const createPaymentSessions = firstAttempt(
  async ({ params: { id } }, { use }) => {
    await use(CartService).setPaymentSessions(id)
    return readWhole(use(CartService), id, { force_taxes: true })
  },
  (cart) => ({ cart, data: cleanResponseData(cart, []) }),
)

/** In one transaction and one read of the cart, for the options that allow it. */
export const addShipping: RequestHandler = (req, res, next) => {
  if (!isPlain(req)) return next()
  const { id } = req.params
  contextOf(req.scope.cradle)
    .atomically(async ({ use }) => {
      const { option_id, data } = await validator(StorePostCartsCartShippingMethodReq, req.body)
      if (!(await use(PlainShippingService).choose(id, option_id, data))) return undefined
      const carts = use(CartService)
      const cart = await carts.retrieveWithTotals(id, { relations: defaultStoreCartRelations })
      await use<EventBusService>("eventBusService").emit(CartService.Events.UPDATED, cart)
      if (!cart.payment_sessions.length) return cart
      await carts.setPaymentSessions(id)
      return carts.retrieveWithTotals(id, { relations: defaultStoreCartRelations })
    })
    .then((cart) => (cart ? res.json({ cart: cleanResponseData(cart, []) }) : next()))
    .catch(next)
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
