import { resource, type RoutePolicy } from "./policy"

const closed = (path: string, entity: string | undefined, ...lines: string[]): RoutePolicy[] =>
  resource(path, { entity }, { superAdmin: lines })

const RECORDS = ["GET POST /", "GET POST DELETE /:id"]

/** What is for super-admins alone. */
export const MARKETPLACE_ROUTES: RoutePolicy[] = [
  closed("/admin/analytics-configs", undefined, "GET POST DELETE /", "POST /update"),
  closed("/admin/apps", undefined, "GET /", "POST /authorizations"),
  closed("/admin/customer-groups", "CustomerGroup", ...RECORDS, "POST DELETE /:id/customers/batch"),
  closed("/admin/customer-groups/:id/customers", "Customer", "GET /"),
  closed(
    "/admin/draft-orders",
    "DraftOrder",
    ...RECORDS,
    "POST /:id/pay",
    "POST /:id/line-items",
    "POST DELETE /:id/line-items/:line_id",
  ),
  closed("/admin/gift-cards", "GiftCard", ...RECORDS),
  closed(
    "/admin/inventory-items",
    undefined,
    ...RECORDS,
    "GET POST /:id/location-levels",
    "POST DELETE /:id/location-levels/:location_id",
  ),
  closed("/admin/outbox/jobs", undefined, "GET /", "POST /retry", "POST /:id/retry", "DELETE /:id"),
  closed(
    "/admin/payment-collections",
    "PaymentCollection",
    "GET POST DELETE /:id",
    "POST /:id/authorize",
  ),
  closed("/admin/payments", "Payment", "GET /:id", "POST /:id/capture", "POST /:id/refund"),
  closed(
    "/admin/publishable-api-keys",
    "PublishableApiKey",
    ...RECORDS,
    "POST /:id/revoke",
    "GET /:id/sales-channels",
    "POST DELETE /:id/sales-channels/batch",
  ),
  closed("/admin/reservations", undefined, ...RECORDS),
  closed("/admin/stock-locations", undefined, ...RECORDS),
  closed(
    "/admin/workflows-executions",
    undefined,
    "GET /",
    "GET /:id",
    "GET /:id/:transaction_id",
    "POST /:id/run",
    "POST /:id/steps/success",
    "POST /:id/steps/failure",
  ),
].flat()
