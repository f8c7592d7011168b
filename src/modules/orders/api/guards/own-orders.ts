import type { Request } from "express"
import { type Exemption, exemptionOf } from "../../../../access/routes/policy"
import { signedInCustomerId } from "../../../../api/support/identity"
import { idsAt } from "../../../../api/support/ids"
import { managerOf, routeOf, step } from "../../../../api/support/request"
import { recordNotFound } from "../../../../platform/database/refusals"
import { isGuestLookupOn } from "../../after-sale/guest-lookup"
import { isValidToken } from "../../after-sale/order-tokens"
import { refusal } from "../../refusals"
import { withholdSecrets } from "../purchase-secrets"

/** The parameter in which the route takes an order's id or number under this exemption, if any. */
const orderParamOf = (req: Request, exemption: Exemption): string | undefined =>
  Object.entries(routeOf(req).policy.ids ?? {}).find(
    ([, rule]) => exemptionOf(rule) === exemption,
  )?.[0]

/**
 * Reads the order token and removes it from the request, since Medusa's validators would refuse it.
 */
function takeToken({ query, body }: Request): unknown {
  const token = query.token ?? body.token
  delete query.token
  delete body.token
  return token
}

/**
 * Guards access to an order. Its signed-in customer has access, and so does anyone with the token
 * from the mailed link. Medusa also admits whoever has the order's id, or its number and email
 * address. Every store in a purchase knows those, so they count only with GUEST_ORDER_LOOKUP on.
 */
export const ownOrders = step(async (req, res) => {
  const ownParam = orderParamOf(req, "own order")
  const provenParam = orderParamOf(req, "proven order")
  const param = ownParam ?? provenParam
  if (!param || (provenParam && !idsAt(req, provenParam).length)) return
  const manager = managerOf(req)
  const [given = ""] = idsAt(req, param)
  const isNumber = param === "?display_id"
  const [order] = await manager.query(
    `SELECT id, email, customer_id FROM "order" WHERE ${isNumber ? "display_id = $1::bigint" : "id = $1"}`,
    [isNumber && !/^\d{1,10}$/.test(given) ? null : given],
  )
  const customerId = signedInCustomerId(req)
  const token = takeToken(req)
  if (customerId && order?.customer_id === customerId) return

  withholdSecrets(res)
  if ((order && isValidToken(token, order)) || (ownParam && (await isGuestLookupOn(manager))))
    return
  if (customerId || token) throw recordNotFound("order", given)
  throw refusal("order_needs_sign_in")
})
