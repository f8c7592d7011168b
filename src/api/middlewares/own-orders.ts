import { Router, type Request, type RequestHandler } from "express"
import { settings } from "../../config/settings"
import { notFound, unauthorized } from "../../errors"
import { signedInCustomerId } from "../support/identity"
import { resolve, step } from "../support/request"

const requireOwner = (column: string, read: (req: Request) => unknown): RequestHandler =>
  step(async (req) => {
    if (settings().guestOrderLookup) return
    const customerId = signedInCustomerId(req)
    if (!customerId) throw unauthorized("Sign in to open an order by its id or number")
    const given = read(req)
    const value = typeof given === "string" ? given : ""
    const found = await resolve(req, "manager").query(
      `SELECT 1 FROM "order" WHERE customer_id = $1 AND ${column}::text = $2`,
      [customerId, value],
    )
    if (!found.length) throw notFound("Order", value)
  })

/**
 * Medusa opens an order to whoever has its id, or its number and email address. Every store in a
 * purchase has those, so with GUEST_ORDER_LOOKUP=off they count only from the order's customer.
 */
export const ownOrders = Router()
  .get(
    "/store/orders",
    requireOwner("display_id", (req) => req.query.display_id),
  )
  .get(
    "/store/orders/:id",
    requireOwner("id", (req) => req.params.id),
  )
  .post(
    ["/store/returns", "/store/swaps"],
    requireOwner("id", (req) => req.body.order_id),
  )
