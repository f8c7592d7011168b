import { Router } from "express"
import { isObject } from "../../../../api/support/json"
import { managerOf, resolve, step } from "../../../../api/support/request"
import { refusal } from "../../cart/refusals"
import DraftOrderService from "../../services/draft-order"

/**
 * Refuses to change a line whose variant is missing or deleted, on which Medusa's route crashes.
 * Removing the line is allowed.
 */
const checkLine = step(async (req) => {
  if (req.body.quantity === 0) return
  const [line] = await managerOf(req).query(
    `SELECT line.title, variant_id FROM line_item line LEFT JOIN product_variant variant ON variant.id = variant_id
     WHERE line.id = $1 AND cart_id = $2 AND (variant_id IS NULL OR variant.deleted_at IS NOT NULL)`,
    [req.params.line_id, req.params.id],
  )
  if (!line) return
  throw line.variant_id
    ? refusal("product_not_for_sale", { title: line.title })
    : refusal("line_item_fixed", { title: line.title })
})

/**
 * This runs outside the route's transaction, so that the draft keeps its new amounts after a
 * refusal.
 */
const checkDraft = step((req) => resolve(req, DraftOrderService).assertUnchanged(req.params.id))

/** Medusa's validators accept `null` for these lists, and its services then crash. */
const checkCodes = step(({ body }) => {
  for (const name of ["discounts", "gift_cards"])
    if (body[name] === null) throw refusal("field_not_list", { field: name })
})

/**
 * Normalizes a cart's input. Medusa would look up the sales channel `null`, store `null` as a
 * shipping method's data, and not recognize the country "US" in upper case.
 */
const normalizeBody = step(({ body }) => {
  for (const name of ["sales_channel_id", "data"]) if (body[name] === null) delete body[name]
  for (const address of [body.shipping_address, body.billing_address]) {
    if (isObject(address) && typeof address.country_code === "string")
      address.country_code = address.country_code.toLowerCase()
  }
})

const checkAddress = step(({ body }) => {
  if (!isObject(body.address)) throw refusal("address_not_object")
})

export const checkCart = Router()
  .post(["/store/carts", "/store/carts/:id", "/store/carts/:id/shipping-methods"], normalizeBody)
  .post("/store/carts/:id", checkCodes)
  .post("/store/customers/me/addresses", checkAddress)
  .post("/store/carts/:id/line-items/:line_id", checkLine)
  .post("/admin/draft-orders/:id/pay", checkDraft)
