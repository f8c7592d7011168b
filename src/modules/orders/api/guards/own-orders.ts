import type { Request } from "express"
import { type Exemption, exemptionOf } from "../../../../access/routes/policy"
import { signedInCustomerId } from "../../../../api/support/identity"
import { idsAt } from "../../../../api/support/ids"
import { managerOf, routeOf, step } from "../../../../api/support/request"
import { recordNotFound } from "../../../../platform/database/refusals"
import { isGuestLookupOn } from "../../after-sale/guest-lookup"
import { opens } from "../../after-sale/order-tokens"
import { refusal } from "../../refusals"
import { withholdKeys } from "../purchase-keys"

/** Where the route takes an order's id or number, if by this rule. */
const placeOf = (req: Request, exemption: Exemption): string | undefined =>
  Object.entries(routeOf(req).policy.ids ?? {}).find(
    ([, rule]) => exemptionOf(rule) === exemption,
  )?.[0]

/** Medusa's validators would refuse it. */
function takeToken({ query, body }: Request): unknown {
  const token = query.token ?? body.token
  delete query.token
  delete body.token
  return token
}

/**
 * An order opens to its signed-in customer, and to the token of the link that they were mailed.
 * Medusa also opens it to whoever has its id, or its number and email address. Every store in a
 * purchase has those, so they count only with GUEST_ORDER_LOOKUP on.
 */
export const ownOrders = step(async (req, res) => {
  const [own, proven] = [placeOf(req, "own order"), placeOf(req, "proven order")]
  const place = own ?? proven
  if (!place || (proven && !idsAt(req, proven).length)) return
  const manager = managerOf(req)
  const [given = ""] = idsAt(req, place)
  const isNumber = place === "?display_id"
  const [order] = await manager.query(
    `SELECT id, email, customer_id FROM "order" WHERE ${isNumber ? "display_id = $1::bigint" : "id = $1"}`,
    [isNumber && !/^\d{1,10}$/.test(given) ? null : given],
  )
  const [customerId, token] = [signedInCustomerId(req), takeToken(req)]
  if (customerId && order?.customer_id === customerId) return

  withholdKeys(res)
  if ((order && opens(token, order)) || (own && (await isGuestLookupOn(manager)))) return
  if (customerId || token) throw recordNotFound("order", given)
  throw refusal("order_needs_sign_in")
})
