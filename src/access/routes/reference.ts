import { resource, type RoutePolicy } from "./policy"

/** Staff can list and read the records. Super-admins can also create, change and delete them. */
const shared = (path: string, entity: string, ...more: string[]): RoutePolicy[] =>
  resource(
    path,
    { entity },
    { staff: ["GET /", "GET /:id"], superAdmin: ["POST /", "POST DELETE /:id", ...more] },
  )

/**
 * The policies of the routes for reference data, which the marketplace sets for all of its stores.
 */
export const REFERENCE_ROUTES: RoutePolicy[] = [
  shared("/admin/collections", "ProductCollection", "POST DELETE /:id/products/batch"),
  shared("/admin/product-categories", "ProductCategory", "POST DELETE /:id/products/batch"),
  shared("/admin/return-reasons", "ReturnReason"),
  shared(
    "/admin/regions",
    "Region",
    "POST /:id/countries",
    "DELETE /:id/countries/:country_code",
    "POST /:id/payment-providers",
    "DELETE /:id/payment-providers/:provider_id",
    "POST /:id/fulfillment-providers",
    "DELETE /:id/fulfillment-providers/:provider_id",
  ),
  resource("/admin/regions", { entity: "Region" }, { staff: ["GET /:id/fulfillment-options"] }),
  shared(
    "/admin/sales-channels",
    "SalesChannel",
    "POST DELETE /:id/products/batch",
    "POST DELETE /:id/stock-locations",
  ),
  shared(
    "/admin/tax-rates",
    "TaxRate",
    "POST DELETE /:id/products/batch",
    "POST DELETE /:id/product-types/batch",
    "POST DELETE /:id/shipping-options/batch",
  ),
  resource(
    "/admin/currencies",
    { entity: "Currency" },
    { staff: ["GET /"], superAdmin: ["POST /:code"] },
  ),
  resource("/admin/product-tags", { entity: "ProductTag" }, { staff: ["GET /"] }),
  resource("/admin/product-types", { entity: "ProductType" }, { staff: ["GET /"] }),
].flat()
