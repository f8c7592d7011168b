import { isAddressOf, isFreeFor } from "../addresses"
import { productIsForSaleSql } from "../../selling/for-sale"
import {
  type IdRule,
  type IdLookup,
  partOf,
  PRODUCT_FOR_SALE,
  resource,
  type Resource,
  type RoutePolicy,
  type Exemption,
} from "./policy"

type Rules = Record<string, IdRule>

const exemptAs =
  (exemption: Exemption) =>
  (...locations: string[]): Rules =>
    Object.fromEntries(locations.map((location) => [location, { exemption }]))

const publicIds = exemptAs("public")
const secrets = exemptAs("secret")
const within = exemptAs("within")
const ownOrder = exemptAs("own order")

const VARIANT: IdLookup = { table: "product_variant", where: productIsForSaleSql("product_id") }
const OWN_ADDRESS: IdLookup = {
  table: "address",
  where: `deleted_at IS NULL AND ${isAddressOf("$3")}`,
  refusesEmpty: true,
}
const CART_ADDRESS: IdLookup = {
  table: "address",
  where: `deleted_at IS NULL AND (${isAddressOf("$3")} OR ${isFreeFor("$2")})`,
  refusesEmpty: true,
}
const CLAIMABLE_ORDER: IdLookup = {
  table: "order",
  where: `parent_order_id IS NULL AND (customer_id = $3
    OR NOT EXISTS (SELECT 1 FROM customer WHERE customer.id = customer_id AND has_account))`,
  orUnknown: true,
}
const SESSION: IdLookup = {
  table: "payment_session",
  where: `id IN (
    SELECT payment_session_id FROM payment_collection_sessions WHERE payment_collection_id = $2)`,
  orUnknown: true,
}

const PRICING = { ...publicIds("?region_id", "?sales_channel_id"), ...secrets("?cart_id") }

const PRODUCT_FILTERS = ["?store_id", "?collection_id", "?type_id", "?category_id", "?tags"]

const CART_IDS: Rules = {
  ...secrets(":id", "gift_cards.code", "discounts.code"),
  ...publicIds("region_id", "sales_channel_id", "option_id", "provider_id"),
  ...within(":code", ":provider_id"),
  ":line_id": { ...partOf("line_item", "cart_id"), orUnknown: true },
  variant_id: VARIANT,
  "items.variant_id": VARIANT,
  customer_id: { table: "customer", where: "id = $3" },
  shipping_address: CART_ADDRESS,
  billing_address: CART_ADDRESS,
}

const returned = (list: string): Rules => ({
  ...ownOrder("order_id"),
  ...within(`${list}.item_id`),
  ...publicIds(`${list}.reason_id`),
})

const open = (path: string, details: Resource, ...lines: string[]): RoutePolicy[] =>
  resource(path, details, { anyone: lines })

const READ = ["GET /", "GET /:id"]

const shared = (path: string, entity: string, ...filters: string[]): RoutePolicy[] =>
  open(path, { entity, ids: publicIds(":id", ...filters) }, ...READ)

const vocabulary = (path: string, entity: string): RoutePolicy[] =>
  open(path, { entity, ids: publicIds("?id", "?discount_condition_id") }, "GET /")

/** The policies of the storefront's routes, with a rule for each id that a route takes. */
export const STOREFRONT_ROUTES: RoutePolicy[] = [
  shared("/store/stores", "Store", "?id"),
  open("/store/stores", { entity: "Store" }, "POST /"),
  shared("/store/collections", "ProductCollection"),
  shared("/store/product-categories", "ProductCategory", "?parent_category_id"),
  shared("/store/regions", "Region"),
  vocabulary("/store/product-tags", "ProductTag"),
  vocabulary("/store/product-types", "ProductType"),
  open("/store/return-reasons", { ids: publicIds(":id") }, ...READ),
  open(
    "/store/products",
    {
      entity: "Product",
      orderAliases: { price: "variants.prices.amount" },
      ids: { ":id": PRODUCT_FOR_SALE, ...PRICING, ...publicIds("?id", ...PRODUCT_FILTERS) },
    },
    ...READ,
  ),
  open("/store/products/search", {}, "POST /"),
  open(
    "/store/variants",
    { entity: "ProductVariant", ids: { ":id": VARIANT, ...PRICING, ...publicIds("?id", "?ids") } },
    ...READ,
  ),
  open(
    "/store/shipping-options",
    { ids: { ...publicIds("?product_ids", "?profile_id", "?region_id"), ...secrets(":cart_id") } },
    "GET /",
    "GET /:cart_id",
  ),
  open("/store/gift-cards", { ids: secrets(":code") }, "GET /:code"),
  open("/store/carts", { entity: "Cart", ids: CART_IDS, intent: "look at the cart" }, "GET /:id"),
  open(
    "/store/carts",
    { entity: "Cart", ids: CART_IDS },
    "POST /",
    "POST /:id",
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

  open("/store/orders", { entity: "Order", ids: ownOrder("?display_id") }, "GET /"),
  open("/store/orders", { entity: "Order", ids: ownOrder(":id") }, "GET /:id"),
  open("/store/orders", { entity: "Order", ids: secrets(":cart_id") }, "GET /cart/:cart_id"),
  open(
    "/store/orders",
    { ids: { order_ids: CLAIMABLE_ORDER, ...secrets("token") } },
    "POST /batch/customer/token",
    "POST /customer/confirm",
  ),
  open(
    "/store/returns",
    { ids: { ...returned("items"), ...publicIds("return_shipping.option_id") } },
    "POST /",
  ),
  open(
    "/store/swaps",
    {
      ids: {
        ...returned("return_items"),
        ...publicIds("return_shipping_option"),
        "additional_items.variant_id": VARIANT,
      },
    },
    "POST /",
  ),
  open("/store/swaps", { ids: secrets(":cart_id") }, "GET /:cart_id"),
  open(
    "/store/order-edits",
    { entity: "OrderEdit", ids: secrets(":id") },
    "GET /:id",
    "POST /:id/complete",
    "POST /:id/decline",
  ),
  open(
    "/store/payment-collections",
    {
      entity: "PaymentCollection",
      ids: {
        ...secrets(":id"),
        ...publicIds("provider_id", "sessions.provider_id"),
        ":session_id": SESSION,
        session_ids: SESSION,
        "sessions.session_id": SESSION,
      },
    },
    "GET /:id",
    "POST /:id/sessions",
    "POST /:id/sessions/batch",
    "POST /:id/sessions/batch/authorize",
    "POST /:id/sessions/:session_id",
    "POST /:id/sessions/:session_id/authorize",
  ),

  open(
    "/store/auth",
    { ids: publicIds(":email") },
    "GET POST DELETE /",
    "POST /token",
    "GET /:email",
  ),
  open(
    "/store/customers",
    { ids: secrets("token") },
    "POST /",
    "POST /password-token",
    "POST /password-reset",
  ),
  open(
    "/store/customers/me",
    {
      ignoresListing: true,
      ids: {
        billing_address: OWN_ADDRESS,
        ":address_id": { table: "address", where: "customer_id = $3", orUnknown: true },
      },
    },
    "GET POST /",
    "GET /payment-methods",
    "POST /addresses",
    "POST DELETE /addresses/:address_id",
  ),
  open(
    "/store/customers/me/orders",
    { entity: "Order", ids: within("?id", "?display_id", "?cart_id", "?region_id") },
    "GET /",
  ),
].flat()
