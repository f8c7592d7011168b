// Replacements for two of Medusa's cart handlers, which change a cart in up to five transactions.
// These use one.
import {
  type Cart,
  defaultStoreCartRelations,
  type LineItemService,
  StorePostCartsCartLineItemsReq,
  validator,
} from "@medusajs/medusa"
import { cleanResponseData } from "@medusajs/medusa/dist/utils/clean-response-data"
import type { Request, Response } from "express"
import { signedInCustomerId } from "../../../api/support/identity"
import { type Context, contextOf } from "../../../platform/context"
import type { Overrides } from "../../../platform/overrides"
import IdempotencyKeyService from "../../../services/idempotency-key"
import { isOverridden } from "../cart/overrides"
import CartService from "../services/cart"

export const retrieveFullCart = (
  carts: CartService,
  id: string,
  totals?: { force_taxes: true },
): Promise<Cart> =>
  carts.retrieveWithTotals(id, { relations: [...defaultStoreCartRelations, "customer"] }, totals)

/**
 * Runs a change of a cart idempotently. As in Medusa, the answer carries an idempotency key, and a
 * request that sends that key gets the stored cart without changing it again.
 */
async function changeOnce(
  req: Request,
  res: Response,
  change: (context: Context) => Promise<Cart>,
): Promise<Cart> {
  const key = await contextOf(req.scope.cradle).atomically(async (context) => {
    const keys = context.use(IdempotencyKeyService)
    const earlier = await keys.findIssued(req.get("Idempotency-Key"), req.path)
    if (earlier?.recovery_point === "finished") return earlier
    return keys.issue({
      request_method: req.method,
      request_params: req.params,
      request_path: req.path,
      recovery_point: "finished",
      response_code: 200,
      response_body: { cart: await change(context) },
    })
  })
  res.append("Access-Control-Expose-Headers", "Idempotency-Key")
  res.set("Idempotency-Key", key.idempotency_key)
  return key.response_body.cart as Cart
}

async function addLine(req: Request, res: Response): Promise<void> {
  const { id } = req.params
  const { variant_id, quantity, metadata } = await validator(
    StorePostCartsCartLineItemsReq,
    req.body,
  )
  const cart = await changeOnce(req, res, async ({ use }) => {
    const carts = use(CartService)
    const found = await carts.retrieve(id, { select: ["id", "type", "region_id", "customer_id"] })
    // The quote prices a line for the cart's customer, so the signed-in shopper becomes that
    // customer.
    const customer_id = signedInCustomerId(req) ?? found.customer_id
    if (customer_id !== found.customer_id) await carts.update(id, { customer_id })

    // The quote gives the line its price. Medusa has to price it first only for a swap, which is
    // not quoted, and for an override that looks at the line.
    const waitsForQuote =
      found.type !== "swap" && !isOverridden(use<Overrides>("overrides"), "a line's first price")
    const line = await use<LineItemService>("lineItemService").generate(
      variant_id,
      found.region_id,
      quantity,
      { customer_id, metadata, unit_price: waitsForQuote ? 0 : undefined },
    )
    line.should_merge ||= waitsForQuote
    await carts.addOrUpdateLineItems(id, line)
    const changed = await retrieveFullCart(carts, id)
    if (!changed.payment_sessions.length) return changed
    await carts.setPaymentSessions(id)
    return retrieveFullCart(carts, id)
  })
  res.json({ cart: cleanResponseData(cart, []) })
}

async function createPaymentSessions(req: Request, res: Response): Promise<void> {
  const cart = await changeOnce(req, res, async ({ use }) => {
    await use(CartService).setPaymentSessions(req.params.id)
    return retrieveFullCart(use(CartService), req.params.id, { force_taxes: true })
  })
  res.json({ cart, data: cleanResponseData(cart, []) })
}

export const CART_HANDLERS = {
  "store/carts/create-line-item": addLine,
  "store/carts/create-payment-sessions": createPaymentSessions,
}
