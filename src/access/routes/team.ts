import { STORE_ACTIONS } from "../store-status"
import { OWN_PRICE_LIST, existing, resource, type RoutePolicy } from "./policy"

/** The policies of the routes for stores, users, invites, onboarding, uploads and batch jobs. */
export const TEAM_ROUTES: RoutePolicy[] = [
  resource(
    "/admin/auth",
    { inStoreView: "as themselves" },
    { signIn: ["POST DELETE /", "POST /token"], staff: ["GET /"] },
  ),
  resource(
    "/admin/store",
    { entity: "Store" },
    {
      staff: ["GET /", "GET /payment-providers", "GET /tax-providers"],
      storeAdmin: ["POST /", "POST DELETE /currencies/:code"],
    },
  ),
  resource(
    "/admin/stores",
    { entity: "Store" },
    {
      staff: ["GET /", "GET /:id"],
      storeAdmin: ["POST /:id"],
      superAdmin: [...STORE_ACTIONS, "view"].map((action) => `POST /:id/${action}`),
    },
  ),
  resource(
    "/admin/store-view",
    { entity: "Store", inStoreView: "as themselves" },
    { superAdmin: ["GET DELETE /"] },
  ),
  resource("/admin/dashboard-locale", { inStoreView: "as themselves" }, { staff: ["GET /"] }),
  resource(
    "/admin/users",
    { entity: "User", inStoreView: "read only" },
    {
      signIn: ["POST /password-token"],
      anyone: ["POST /reset-password"],
      // The user service lets a user change only themselves, unless the user is a store's admin.
      staff: ["GET /", "GET POST /:id"],
      storeAdmin: ["POST /", "DELETE /:id"],
    },
  ),
  resource("/admin/password", { inStoreView: "read only" }, { staffEvenIfSuspended: ["POST /"] }),
  resource(
    "/admin/invites",
    { entity: "Invite", inStoreView: "read only" },
    // The list shows the invites' tokens, with which an ordinary member could join again as an
    // admin.
    { storeAdmin: ["GET POST /", "DELETE /:id", "POST /:id/resend"] },
  ),
  resource("/admin/invites/accept", { entity: "User" }, { anyone: ["POST /"] }),
  // The service checks that the record is the store's own.
  resource("/admin/dependents", {}, { staff: ["GET /"] }),
  resource("/admin/audit-log", { entity: "AuditEntry" }, { storeAdmin: ["GET /"] }),
  resource(
    "/admin/onboarding",
    {
      entity: "OnboardingState",
      ids: { product_id: existing("product"), order_id: existing("order") },
    },
    { staff: ["GET POST /"] },
  ),
  resource("/admin/onboarding/sample-product", { entity: "Product" }, { staff: ["POST /"] }),
  resource(
    "/admin/onboarding/sample-order",
    { entity: "Order", ids: { product_id: "product" } },
    { staff: ["POST /"] },
  ),
  resource(
    "/admin/uploads",
    {},
    { staff: ["POST DELETE /", "POST /protected"], staffReading: ["POST /download-url"] },
  ),
  resource(
    "/admin/batch-jobs",
    { entity: "BatchJob", ids: { "context.price_list_id": OWN_PRICE_LIST } },
    // A suspended store may start only exports: see `checkBatchJob`.
    {
      staff: ["GET /", "GET /:id", "POST /:id/confirm", "POST /:id/cancel"],
      staffEvenIfSuspended: ["POST /"],
    },
  ),
].flat()
