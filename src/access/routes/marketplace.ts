import { resource, type RoutePolicy } from "./policy"

const superAdminOnly = (
  path: string,
  entity: string | undefined,
  ...lines: string[]
): RoutePolicy[] => resource(path, { entity }, { superAdmin: lines })

const RECORDS = ["GET POST /", "GET POST DELETE /:id"]

/** The policies of the routes that only super-admins may call. */
export const MARKETPLACE_ROUTES: RoutePolicy[] = [
  superAdminOnly("/admin/analytics-configs", undefined, "GET POST DELETE /", "POST /update"),
  superAdminOnly("/admin/apps", undefined, "GET /", "POST /authorizations"),
  superAdminOnly(
    "/admin/customer-groups",
    "CustomerGroup",
    ...RECORDS,
    "POST DELETE /:id/customers/batch",
  ),
  superAdminOnly("/admin/customer-groups/:id/customers", "Customer", "GET /"),
  superAdminOnly(
    "/admin/draft-orders",
    "DraftOrder",
    ...RECORDS,
    "POST /:id/pay",
    "POST /:id/line-items",
    "POST DELETE /:id/line-items/:line_id",
  ),
  superAdminOnly("/admin/gift-cards", "GiftCard", ...RECORDS, "GET /:id/transactions"),
  superAdminOnly("/admin/markets", "Region", "POST /", "POST /:id"),
  superAdminOnly(
    "/admin/inventory-items",
    undefined,
    ...RECORDS,
    "GET POST /:id/location-levels",
    "POST DELETE /:id/location-levels/:location_id",
  ),
  superAdminOnly(
    "/admin/outbox/jobs",
    undefined,
    "GET /",
    "POST /retry",
    "POST /:id/retry",
    "DELETE /:id",
  ),
  superAdminOnly(
    "/admin/payment-collections",
    "PaymentCollection",
    "GET POST DELETE /:id",
    "POST /:id/authorize",
  ),
  superAdminOnly("/admin/payments", "Payment", "GET /:id", "POST /:id/capture", "POST /:id/refund"),
  superAdminOnly(
    "/admin/publishable-api-keys",
    "PublishableApiKey",
    ...RECORDS,
    "POST /:id/revoke",
    "GET /:id/sales-channels",
    "POST DELETE /:id/sales-channels/batch",
  ),
  superAdminOnly("/admin/reservations", undefined, ...RECORDS),
  superAdminOnly("/admin/stock-locations", undefined, ...RECORDS),
  superAdminOnly(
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
