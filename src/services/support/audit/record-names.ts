import { defineRecordNames } from "./sentences"

const quoted = (column: string): string => `'“' || ${column} || '”'`

/** The number that the shopper knows. */
const ORDER_NUMBER = "'#' || coalesce(purchase_display_id, display_id)"

defineRecordNames({
  customer: "email",
  customer_group: quoted("name"),
  discount: "code",
  draft_order: "'#' || display_id",
  // The whole code would let a reader spend the card.
  gift_card: "'…' || right(code, 4)",
  invite: "user_email",
  order: ORDER_NUMBER,
  order_edit: `(SELECT ${ORDER_NUMBER} FROM "order" WHERE id = order_id)`,
  price_list: quoted("name"),
  product: quoted("title"),
  product_category: quoted("name"),
  product_collection: quoted("title"),
  publishable_api_key: quoted("title"),
  region: quoted("name"),
  return: `(SELECT ${ORDER_NUMBER} FROM "order" WHERE id = coalesce(return.order_id,
    (SELECT order_id FROM claim_order WHERE id = claim_order_id), (SELECT order_id FROM swap WHERE id = swap_id)))`,
  return_reason: quoted("label"),
  sales_channel: quoted("name"),
  shipping_option: quoted("name"),
  shipping_profile: quoted("name"),
  store: quoted("name"),
  tax_rate: quoted("name"),
  user: "email",
})
