import { Router } from "express"
import { notAllowed } from "../../errors"
import { resolve, step } from "../support/request"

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
  .post("/store/carts/:id/line-items/:line_id", checkLine)
  .post("/admin/draft-orders/:id/pay", checkDraft)
