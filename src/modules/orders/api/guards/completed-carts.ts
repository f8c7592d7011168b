import type { Request } from "express"
import { signedInCustomerId } from "../../../../api/support/identity"
import { idsAt } from "../../../../api/support/ids"
import { isStorefront, managerOf, routeOf, step } from "../../../../api/support/request"
import { refusal } from "../../cart/refusals"
import { withholdSecrets } from "../purchase-secrets"

/** Completing a cart again returns its purchase and changes nothing, so it is allowed. */
const REPEATABLE = /^\/store\/carts\/:id\/complete(-cart)?$/
const SHOWS_CART = /^\/store\/(carts|orders\/cart|swaps)\//

/**
 * A plugin's route may have no policy, so every segment of the path is treated as a possible cart
 * id.
 */
const cartIdsIn = (req: Request): string[] => [
  ...req.path.split("/").map(decodeURIComponent),
  ...["cart_id", "?cart_id"].flatMap((param) => idsAt(req, param)),
]

/**
 * Refuses any storefront write that names a completed cart, since the cart is now part of its
 * order's record.
 */
export const completedCarts = step(async (req, res) => {
  const { method, path } = routeOf(req).policy
  if (!isStorefront(req) || (method === "GET" && !SHOWS_CART.test(path))) return
  const [cart] = await managerOf(req).query(
    `SELECT id, customer_id, completed_at FROM cart
     WHERE id = ANY($1) AND (completed_at IS NOT NULL OR type = 'swap') ORDER BY completed_at`,
    [cartIdsIn(req)],
  )
  if (!cart) return
  if (cart.completed_at && method !== "GET" && !REPEATABLE.test(path))
    throw refusal("cart_completed")
  // A swap's cart has its order's codes, and anyone who can open that order can get the cart. So
  // secrets are withheld from everyone but its signed-in customer.
  if (cart.customer_id !== signedInCustomerId(req)) {
    withholdSecrets(res, { cartId: cart.id, isOpen: !cart.completed_at })
  }
})
