import { productIsForSale } from "../for-sale"
import { resource, type IdRule, type Resource, type RoutePolicy } from "./policy"

const PRODUCT: IdRule = { table: "product", where: productIsForSale("product.id") }
const VARIANT: IdRule = { table: "product_variant", where: productIsForSale("product_id") }

const open = (path: string, details: Resource, ...lines: string[]): RoutePolicy[] =>
  resource(path, details, { anyone: lines })

const READ = ["GET /", "GET /:id"]

/** The storefront's routes that take ids to check or relations to expand. The rest take neither. */
export const STOREFRONT_ROUTES: RoutePolicy[] = [
  open("/store/stores", { entity: "Store" }, ...READ),
  open("/store/products", { entity: "Product", ids: { ":id": PRODUCT } }, ...READ),
  open("/store/variants", { entity: "ProductVariant", ids: { ":id": VARIANT } }, ...READ),
  open("/store/reviews", { entity: "Review", ids: { product_id: PRODUCT } }, "GET POST /"),
  open("/store/collections", { entity: "ProductCollection" }, ...READ),
  open("/store/product-categories", { entity: "ProductCategory" }, ...READ),
  open("/store/product-tags", { entity: "ProductTag" }, "GET /"),
  open("/store/product-types", { entity: "ProductType" }, "GET /"),
  open("/store/regions", { entity: "Region" }, ...READ),
  open(
    "/store/carts",
    { entity: "Cart", ids: { variant_id: VARIANT, "items.variant_id": VARIANT } },
    "POST /",
    "GET POST /:id",
    "POST /:id/complete",
    "POST /:id/complete-cart",
    "POST /:id/line-items",
    "POST DELETE /:id/line-items/:line_id",
    "DELETE /:id/discounts/:code",
    "POST /:id/payment-session",
    "POST /:id/payment-sessions",
    "POST DELETE /:id/payment-sessions/:provider_id",
    "POST /:id/payment-sessions/:provider_id/refresh",
    "POST /:id/shipping-methods",
    "POST /:id/taxes",
  ),
  open("/store/orders", { entity: "Order" }, ...READ, "GET /cart/:cart_id"),
  open("/store/customers/me/orders", { entity: "Order" }, "GET /"),
  open("/store/customers/me", { ignoresListing: true }, "GET POST /"),
  open("/store/order-edits", { entity: "OrderEdit" }, "GET /:id"),
  open("/store/payment-collections", { entity: "PaymentCollection" }, "GET /:id"),
  open("/store/swaps", { ids: { "additional_items.variant_id": VARIANT } }, "POST /"),
].flat()
