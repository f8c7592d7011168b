import { amountInBody, selected, totalInAnswer } from "./details"
import { defineAuditSentences } from "./sentences"

const ORDER_PAYMENT = `
  SELECT sum(amount)::float8 AS amount, currency_code FROM payment
  WHERE order_id = $1 AND canceled_at IS NULL GROUP BY currency_code`

const RETURN_REFUND = `
  SELECT refund_amount AS amount, currency_code FROM return JOIN "order" sold ON sold.id = order_id
  WHERE return.id = $1 AND return.status = 'received' AND refund_amount > 0`

defineAuditSentences({
  "POST /admin/orders/:id": "{user} changed order {name} ({fields}).",
  "POST /admin/orders/:id/fulfillment": "{user} packed items of order {name}.",
  "POST /admin/orders/:id/fulfillments/:fulfillment_id/cancel":
    "{user} canceled a parcel of order {name}.",
  "POST /admin/orders/:id/shipment": "{user} shipped order {name}.",
  "POST /admin/orders/:id/ship": "{user} shipped order {name}.",
  "POST /admin/orders/:id/refund": {
    sentence: "{user} refunded order {name}.",
    detailed: "{user} refunded {amount} of order {name}.",
    details: amountInBody("amount", "order"),
  },
  "POST /admin/orders/:id/cancel-items": "{user} canceled items of order {name}.",
  "POST /admin/carriers": "{user} added a carrier.",
  "DELETE /admin/carriers/:id": "{user} removed a carrier.",
  "POST /admin/orders/:id/cancel": {
    sentence: "{user} canceled order {name}.",
    detailed: "{user} canceled order {name}, whose total was {amount}.",
    details: totalInAnswer,
  },
  "POST /admin/orders/:id/complete": "{user} completed order {name}.",
  "POST /admin/orders/:id/archive": "{user} archived order {name}.",
  "POST /admin/orders/:id/capture": {
    sentence: "{user} marked the payment for order {name} as received.",
    detailed: "{user} marked the payment of {amount} for order {name} as received.",
    details: selected(ORDER_PAYMENT),
  },
  "POST /admin/orders/:id/return": {
    sentence: "{user} opened a return on order {name}.",
    detailed: "{user} opened a return on order {name}, with a refund of {amount}.",
    details: amountInBody("refund", "order"),
  },
  "POST /admin/orders/:id/claims": {
    sentence: "{user} opened a claim on order {name}.",
    detailed: "{user} opened a claim on order {name}, with a refund of {amount}.",
    details: amountInBody("refund_amount", "order"),
  },
  "POST /admin/orders/:id/claims/:claim_id": "{user} changed a claim on order {name}.",
  "POST /admin/orders/:id/claims/:claim_id/cancel": "{user} canceled a claim on order {name}.",
  "POST /admin/orders/:id/claims/:claim_id/fulfillments":
    "{user} packed a replacement for order {name}.",
  "POST /admin/orders/:id/claims/:claim_id/fulfillments/:fulfillment_id/cancel":
    "{user} canceled the parcel of a replacement for order {name}.",
  "POST /admin/orders/:id/claims/:claim_id/shipments":
    "{user} shipped a replacement for order {name}.",
  "POST /admin/orders/:id/shipping-methods": "{user} added a shipping method to order {name}.",
  "POST /admin/orders/:id/line-items/:line_item_id/reserve":
    "{user} reserved stock for order {name}.",
  "POST /admin/orders/:id/swaps": "{user} opened an exchange on order {name}.",
  "POST /admin/orders/:id/swaps/:swap_id/cancel": "{user} canceled an exchange on order {name}.",
  "POST /admin/orders/:id/swaps/:swap_id/fulfillments":
    "{user} packed an exchange for order {name}.",
  "POST /admin/orders/:id/swaps/:swap_id/fulfillments/:fulfillment_id/cancel":
    "{user} canceled the parcel of an exchange for order {name}.",
  "POST /admin/orders/:id/swaps/:swap_id/shipments": "{user} shipped an exchange for order {name}.",
  "POST /admin/orders/:id/swaps/:swap_id/process-payment":
    "{user} settled the payment of an exchange on order {name}.",
  "POST /admin/returns/:id/receive": {
    sentence: "{user} received a return on order {name}.",
    detailed: "{user} received a return on order {name}, with a refund of {amount}.",
    details: selected(RETURN_REFUND),
  },
  "POST /admin/returns/:id/cancel": "{user} canceled a return on order {name}.",
  "POST /admin/notes": "{user} wrote a note.",
  "POST /admin/notes/:id": "{user} changed a note.",
  "DELETE /admin/notes/:id": "{user} deleted a note.",
  "POST /admin/notifications/:id/resend": "{user} sent a notification again.",
  "POST /admin/order-edits": "{user} began an edit of order {name}.",
  "POST /admin/order-edits/:id": "{user} changed an edit of order {name}.",
  "DELETE /admin/order-edits/:id": "{user} deleted an edit of order {name}.",
  "POST /admin/order-edits/:id/cancel": "{user} canceled an edit of order {name}.",
  "POST /admin/order-edits/:id/confirm": "{user} confirmed an edit of order {name}.",
  "POST /admin/order-edits/:id/request":
    "{user} asked the shopper to confirm an edit of order {name}.",
  "POST /admin/order-edits/:id/items": "{user} added an item in an edit of order {name}.",
  "POST /admin/order-edits/:id/items/:item_id":
    "{user} changed an item in an edit of order {name}.",
  "DELETE /admin/order-edits/:id/items/:item_id":
    "{user} removed an item in an edit of order {name}.",
  "DELETE /admin/order-edits/:id/changes/:change_id":
    "{user} undid a change in an edit of order {name}.",
  "POST /admin/customers": "{user} added the customer {name}.",
  "POST /admin/customers/:id": "{user} changed the customer {name} ({fields}).",
  "POST /admin/draft-orders": "{user} added the draft order {name}.",
  "POST /admin/draft-orders/:id": "{user} changed the draft order {name} ({fields}).",
  "DELETE /admin/draft-orders/:id": "{user} deleted the draft order {name}.",
  "POST /admin/draft-orders/:id/pay": "{user} marked the draft order {name} as paid.",
  "POST /admin/draft-orders/:id/line-items": "{user} added an item to the draft order {name}.",
  "POST /admin/draft-orders/:id/line-items/:line_id":
    "{user} changed an item of the draft order {name}.",
  "DELETE /admin/draft-orders/:id/line-items/:line_id":
    "{user} removed an item from the draft order {name}.",
  "POST /admin/payments/:id/capture": {
    sentence: "{user} marked a payment as received.",
    detailed: "{user} marked a payment of {amount} as received.",
    details: selected("SELECT amount, currency_code FROM payment WHERE id = $1"),
  },
  "POST /admin/payments/:id/refund": {
    sentence: "{user} refunded a payment.",
    detailed: "{user} refunded {amount} of a payment.",
    details: amountInBody("amount", "payment"),
  },
  "POST /admin/payment-collections/:id": "{user} changed a payment collection ({fields}).",
  "DELETE /admin/payment-collections/:id": "{user} deleted a payment collection.",
  "POST /admin/payment-collections/:id/authorize": "{user} authorized a payment collection.",
})
