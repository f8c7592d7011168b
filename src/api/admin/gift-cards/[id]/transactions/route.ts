import {
  validator,
  type GiftCardService,
  type MedusaRequest,
  type MedusaResponse,
} from "@medusajs/medusa"
import { managerOf, resolve } from "../../../../support/request"
import { PageParams } from "../../../../validators/paging"

const TRANSACTIONS_SQL = `
  SELECT used.id, used.created_at, amount, currency_code, order_id,
    coalesce(purchase_display_id, display_id) AS order_number
  FROM gift_card_transaction used JOIN "order" paid ON paid.id = order_id
  WHERE gift_card_id = $1 ORDER BY used.created_at DESC, used.id LIMIT $2 OFFSET $3`

/** Lists the orders that a gift card paid for, and the refunds to the card, newest first. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { limit, offset } = await validator(PageParams, req.query)
  const { id } = await resolve<GiftCardService>(req, "giftCardService").retrieve(req.params.id)
  const transactions = await managerOf(req).query(TRANSACTIONS_SQL, [id, limit, offset])
  const count = await managerOf(req).countBy("GiftCardTransaction", { gift_card_id: id })
  res.json({ transactions, count, offset, limit })
}
