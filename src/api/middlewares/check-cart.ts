import { Router } from "express"
import { notAllowed, notFound } from "../../errors"
import { signedInCustomerId } from "../support/identity"
import { resolve, step } from "../support/request"

// The cart's own, one of the shopper's address book, or one that is nobody's yet.
const USABLE_ADDRESS = `
  SELECT 1 FROM address WHERE id = $1 AND deleted_at IS NULL AND (
    customer_id = $2
    OR EXISTS (SELECT 1 FROM cart WHERE id = $3 AND $1 IN (shipping_address_id, billing_address_id))
    OR customer_id IS NULL
      AND NOT EXISTS (SELECT 1 FROM "order" WHERE shipping_address_id = $1 OR billing_address_id = $1))`

/** Medusa takes any address by its id, and then lets the cart's holder read and rewrite it. */
const checkAddresses = step(async (req) => {
  for (const field of ["shipping_address", "billing_address"]) {
    const id = req.body[field]
    if (typeof id !== "string") continue
    const values = [id, signedInCustomerId(req), req.params.id]
    const found = await resolve(req, "manager").query(USABLE_ADDRESS, values)
    if (!found.length) throw notFound(`${field}: Address`, id)
  }
})

/** Medusa's route crashes on a line whose variant has been deleted, unless it is to remove it. */
const checkLine = step(async (req) => {
  if (req.body.quantity === 0) return
  const [gone] = await resolve(req, "manager").query(
    `SELECT line.title FROM line_item line JOIN product_variant variant ON variant.id = variant_id
     WHERE line.id = $1 AND cart_id = $2 AND variant.deleted_at IS NOT NULL`,
    [req.params.line_id, req.params.id],
  )
  if (gone) throw notAllowed(`${gone.title} is no longer for sale: remove it from the cart`)
})

/** Outside the route's transaction, so that a refusal leaves the draft with its new figures. */
const checkDraft = step((req) => resolve(req, "draftOrderService").assertUnchanged(req.params.id))

export const checkCart = Router()
  .post("/store/carts/:id", checkAddresses)
  .post("/store/carts/:id/line-items/:line_id", checkLine)
  .post("/admin/draft-orders/:id/pay", checkDraft)
