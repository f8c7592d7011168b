import { partOf, resource, type IdRule, type RoutePolicy } from "./policy"

const CLAIMS = "(SELECT id FROM claim_order WHERE order_id = $2)"
const SWAPS = "(SELECT id FROM swap WHERE order_id = $2)"

/**
 * Requires a row to belong to the order in the route, or to one of that order's claims or swaps.
 */
const partOfOrder = (table: string): IdRule => ({
  table,
  where: `(order_id = $2 OR claim_order_id IN ${CLAIMS} OR swap_id IN ${SWAPS})`,
})

const ORDER_IDS: Record<string, IdRule> = {
  ":claim_id": partOf("claim_order", "order_id"),
  ":fulfillment_id": partOfOrder("fulfillment"),
  fulfillment_id: partOfOrder("fulfillment"),
  "items.item_id": partOfOrder("line_item"),
  "claim_items.item_id": partOfOrder("line_item"),
  "claim_items.id": { table: "claim_item", where: `claim_order_id IN ${CLAIMS}` },
  "claim_items.images.id": "claim_image",
  "claim_items.tags.id": "claim_tag",
  "additional_items.variant_id": "product_variant",
  "return_shipping.option_id": "shipping_option",
  "shipping_methods.option_id": "shipping_option",
  "shipping_methods.id": partOfOrder("shipping_method"),
}

/** The policies of the routes for orders and customers. */
export const ORDER_ROUTES: RoutePolicy[] = [
  resource(
    "/admin/orders",
    { entity: "Order", ids: ORDER_IDS },
    {
      // The order service lets staff update only the custom fields.
      staff: ["GET /", "GET POST /:id"],
      staffEvenIfSuspended: [
        "POST /:id/fulfillment",
        "POST /:id/fulfillments/:fulfillment_id/cancel",
        "POST /:id/shipment",
        "POST /:id/refund",

        "POST /:id/cancel",
        "POST /:id/complete",
        "POST /:id/archive",
        "POST /:id/claims",
        "POST /:id/claims/:claim_id",
        "POST /:id/claims/:claim_id/cancel",
        "POST /:id/claims/:claim_id/fulfillments",
        "POST /:id/claims/:claim_id/fulfillments/:fulfillment_id/cancel",
        "POST /:id/claims/:claim_id/shipments",
      ],
      superAdmin: [
        "POST /:id/capture",
        "POST /:id/shipping-methods",
        "GET /:id/reservations",
        "POST /:id/line-items/:line_item_id/reserve",
        "POST /:id/swaps",
        "POST /:id/swaps/:swap_id/cancel",
        "POST /:id/swaps/:swap_id/fulfillments",
        "POST /:id/swaps/:swap_id/fulfillments/:fulfillment_id/cancel",
        "POST /:id/swaps/:swap_id/shipments",
        "POST /:id/swaps/:swap_id/process-payment",
      ],
    },
  ),
  resource(
    "/admin/orders",
    { entity: "Order", ids: ORDER_IDS, intent: "request a return" },
    { staffEvenIfSuspended: ["POST /:id/return"] },
  ),
  resource(
    "/admin/returns",
    { entity: "Return", ids: { "items.item_id": "line_item" } },
    { staffEvenIfSuspended: ["GET /", "POST /:id/receive", "POST /:id/cancel"] },
  ),
  resource(
    "/admin/notes",
    { entity: "Note" },
    { staffEvenIfSuspended: ["GET POST /", "GET POST DELETE /:id"] },
  ),
  resource(
    "/admin/customers",
    { entity: "Customer" },
    { staff: ["GET /", "GET /:id"], superAdmin: ["POST /", "POST /:id"] },
  ),
  // The dashboard's order page requests the next two lists, so staff may call them. For staff they
  // are always empty.
  resource(
    "/admin/notifications",
    { entity: "Notification" },
    { staff: ["GET /"], superAdmin: ["POST /:id/resend"] },
  ),
  resource(
    "/admin/order-edits",
    { entity: "OrderEdit" },
    {
      staff: ["GET /"],
      superAdmin: [
        "POST /",
        "GET POST DELETE /:id",
        "POST /:id/cancel",
        "POST /:id/confirm",
        "POST /:id/request",
        "POST /:id/items",
        "POST DELETE /:id/items/:item_id",
        "DELETE /:id/changes/:change_id",
      ],
    },
  ),
  resource("/admin/swaps", { entity: "Swap" }, { superAdmin: ["GET /", "GET /:id"] }),
].flat()
