import type { Request } from "express"
import { signedInCustomerId } from "../../../../api/support/identity"
import { idsAt } from "../../../../api/support/ids"
import { isStorefront, managerOf, routeOf, step } from "../../../../api/support/request"
import { refusal } from "../../cart/refusals"
import { withholdKeys } from "../purchase-keys"

/** Completing again answers with the purchase, and changes nothing. */
const REPEATABLE = /^\/store\/carts\/:id\/complete(-cart)?$/
const SHOWS_CART = /^\/store\/(carts|orders\/cart|swaps)\//

/** A plugin's route is in no table, so any part of its path may be a cart's id. */
const cartIdsIn = (req: Request): string[] => [
  ...req.path.split("/").map(decodeURIComponent),
  ...["cart_id", "?cart_id"].flatMap((place) => idsAt(req, place)),
]

/** A completed cart is its order's record. No storefront request that names one may write. */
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
  // A swap's cart has its order's codes, and goes to whoever could open that order.
  if (cart.customer_id !== signedInCustomerId(req)) {
    withholdKeys(res, { cartId: cart.id, isOpen: !cart.completed_at })
  }
})
