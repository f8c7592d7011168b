import { existing, resource, type RoutePolicy } from "../../access/routes/policy"

export const MONEY_ROUTES: RoutePolicy[] = [
  resource(
    "/admin/commission-rules",
    {
      entity: "CommissionRule",
      ids: {
        store_id: existing("store"),
        category_id: existing("product_category"),
        collection_id: existing("product_collection"),
        type_id: existing("product_type"),
      },
    },
    { staff: ["GET /", "GET /:id"], superAdmin: ["POST /", "POST DELETE /:id"] },
  ),
  resource("/admin/products/:id/commission-rule", { entity: "Product" }, { staff: ["GET /"] }),
  resource(
    "/admin/orders/:id",
    { entity: "Order" },
    { staff: ["GET /earnings"], superAdmin: ["POST /release-earnings"] },
  ),
  resource("/admin/overview", {}, { staff: ["GET /"] }),
  resource("/admin/balance", {}, { staff: ["GET /", "GET /outlook"] }),
  resource(
    "/admin/reports",
    { takesLong: true },
    { staff: ["GET /commission", "GET /tax", "GET /tax/export"] },
  ),
  resource(
    "/admin/ledger",
    { entity: "LedgerEntry", signedAmounts: true, takesLong: true },
    { staff: ["GET /", "GET /statement"], superAdmin: ["POST /adjustments"] },
  ),
  resource(
    "/admin/payouts",
    { entity: "Payout", takesLong: true },
    {
      staff: ["GET /", "GET /:id", "GET /:id/orders"],
      superAdmin: [
        "GET /export",
        "GET /preview",
        "POST /run",
        "POST /:id/mark-paid",
        "POST /:id/mark-failed",
      ],
    },
  ),
  resource(
    "/admin/payout-account",
    { entity: "Store", inStoreView: "read only" },
    {
      storeAdmin: ["GET POST /"],
      superAdmin: ["POST /confirm"],
    },
  ),
  resource("/admin/notices", {}, { superAdmin: ["DELETE /:id"] }),
].flat()
