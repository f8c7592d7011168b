import {
  existing,
  OWN_PRICE_LIST,
  partOf,
  resource,
  type IdRule,
  type IdLookup,
  type RoutePolicy,
} from "./policy"

const PRODUCTS_STORE = "(SELECT store_id FROM product WHERE id = $2)"

/**
 * Requires a row, such as a variant, to belong to the product in the route. Otherwise, Medusa would
 * change another product's row, or move the row to this product. A super-admin may do that, but
 * only within one store.
 */
const ofProduct = (table: string, productOfRow: string): IdLookup => ({
  table,
  where: `${productOfRow} = $2`,
  forSuperAdmins: {
    where: `(SELECT store_id FROM product WHERE product.id = ${productOfRow}) IS NOT DISTINCT FROM ${PRODUCTS_STORE}`,
    orUnknown: true,
  },
})

const VARIANT = ofProduct("product_variant", "product_id")
const OPTION = ofProduct("product_option", "product_id")
const PRICE = ofProduct(
  "money_amount",
  `(SELECT product_id FROM product_variant_money_amount
    JOIN product_variant ON product_variant.id = variant_id
    WHERE money_amount_id = money_amount.id LIMIT 1)`,
)

const EDITABLE_LIST: IdLookup = {
  table: "price_list",
  where: `${OWN_PRICE_LIST.where} AND deleted_at IS NULL`,
  forSuperAdmins: { where: "deleted_at IS NULL" },
}

const RULE_ID = "(SELECT rule_id FROM discount WHERE id = $2)"
const CONDITION: IdLookup = { table: "discount_condition", where: `discount_rule_id = ${RULE_ID}` }
const DISCOUNT_IDS: Record<string, IdRule> = {
  ":id": "discount",
  ":condition_id": CONDITION,
  "rule.id": { table: "discount_rule", where: `id = ${RULE_ID}` },
  "rule.conditions.id": CONDITION,
  "rule.conditions.products": "product",
  "rule.conditions.customer_groups": "customer_group",
  "resources.id": { table: "product", where: "true", prefix: "prod_" },
  products: "product",
  customer_groups: "customer_group",
}

/** The policies of the routes for products, prices, discounts and shipping. */
export const CATALOGUE_ROUTES: RoutePolicy[] = [
  resource(
    "/admin/products",
    {
      entity: "Product",
      ids: {
        ":variant_id": VARIANT,
        ":option_id": OPTION,
        "variants.id": VARIANT,
        "variants.prices.id": PRICE,
        "variants.options.option_id": OPTION,
        "prices.id": PRICE,
        "options.option_id": OPTION,
        "categories.id": "product_category",
        collection_id: "product_collection",
      },
    },
    {
      staff: [
        "GET POST /",
        "GET /types",
        "GET /tag-usage",
        "GET POST DELETE /:id",
        "POST /:id/metadata",
        "POST /:id/options",
        "POST DELETE /:id/options/:option_id",
        "POST /:id/variants",
        "POST DELETE /:id/variants/:variant_id",
      ],
    },
  ),
  resource(
    "/admin/products/:id/variants",
    { entity: "ProductVariant", ids: { ":id": "product" } },
    { staff: ["GET /"] },
  ),
  resource(
    "/admin/variants/bulk",
    {
      entity: "Product",
      ids: {
        "variants.id": "product_variant",
        "variants.prices.region_id": existing("region"),
        "variants.prices.price_list_id": EDITABLE_LIST,
      },
    },
    { staff: ["POST /"] },
  ),
  resource(
    "/admin/product-forms",
    {
      entity: "Product",
      ids: {
        "grid.options.id": OPTION,
        "grid.variants.id": VARIANT,
        "grid.variants.prices.region_id": existing("region"),
        "grid.variants.prices.price_list_id": EDITABLE_LIST,
        "categories.id": "product_category",
        collection_id: "product_collection",
      },
    },
    { staff: ["POST /", "POST /:id"] },
  ),
  resource("/admin/product-offers", { entity: "Product" }, { staff: ["GET /"] }),
  resource("/admin/product-sales", { entity: "PriceList" }, { staff: ["GET /", "GET /:id"] }),
  resource(
    "/admin/product-sales",
    {
      entity: "PriceList",
      ids: {
        ":id": OWN_PRICE_LIST,
        product_ids: existing("product"),
        removed_product_ids: "product",
        "prices.variant_id": existing("product_variant"),
        "prices.region_id": existing("region"),
      },
    },
    { staff: ["POST /", "POST /:id"] },
  ),
  resource(
    "/admin/variants",
    { entity: "ProductVariant" },
    { staff: ["GET /", "GET /:id"], superAdmin: ["GET /:id/inventory"] },
  ),
  resource("/admin/price-lists", { entity: "PriceList" }, { staff: ["GET /", "GET /:id"] }),
  resource(
    "/admin/price-lists",
    {
      entity: "PriceList",
      ids: {
        ":id": OWN_PRICE_LIST,
        ":product_id": "product",
        ":variant_id": "product_variant",
        "prices.id": partOf("money_amount", "price_list_id"),
        "prices.variant_id": "product_variant",
        "customer_groups.id": "customer_group",
        price_ids: "money_amount",
        product_ids: "product",
      },
    },
    {
      staff: [
        "POST /",
        "POST DELETE /:id",
        "POST DELETE /:id/prices/batch",
        "DELETE /:id/products/prices/batch",
        "DELETE /:id/products/:product_id/prices",
        "DELETE /:id/variants/:variant_id/prices",
      ],
    },
  ),
  resource(
    "/admin/price-lists/:id/products",
    { entity: "Product", ids: { ":id": "price_list" } },
    { staff: ["GET /"] },
  ),
  // The service checks the ids in `conditions`, whose table depends on the condition's type.
  resource(
    "/admin/discount-codes",
    { entity: "Discount", ids: { region_ids: existing("region") } },
    { staff: ["GET POST /", "GET POST /:id", "POST /:id/duplicate"] },
  ),
  resource(
    "/admin/discounts",
    { entity: "Discount", ids: DISCOUNT_IDS },
    {
      staff: [
        "GET POST /",
        "GET /code/:code",
        "GET POST DELETE /:id",
        "POST /:id/dynamic-codes",
        "DELETE /:id/dynamic-codes/:code",
        "POST DELETE /:id/regions/:region_id",
        "POST /:id/conditions",
        "POST /:id/conditions/:condition_id",
        "POST DELETE /:id/conditions/:condition_id/batch",
      ],
    },
  ),
  resource(
    "/admin/discounts/:id/conditions/:condition_id",
    { entity: "Discount", ids: { ":condition_id": { ...CONDITION, orUnknown: true } } },
    { staff: ["DELETE /"] },
  ),
  resource(
    "/admin/discounts/:id/conditions/:condition_id",
    { entity: "DiscountCondition", ids: DISCOUNT_IDS },
    { staff: ["GET /"] },
  ),
  resource(
    "/admin/shipping-profiles",
    {
      entity: "ShippingProfile",
      ids: { products: "product", shipping_options: "shipping_option" },
    },
    { staff: ["GET POST /", "GET POST DELETE /:id"] },
  ),
  resource(
    "/admin/shipping-options",
    {
      entity: "ShippingOption",
      ids: {
        profile_id: "shipping_profile",
        "requirements.id": partOf("shipping_option_requirement", "shipping_option_id"),
      },
    },
    { staff: ["GET POST /", "GET POST DELETE /:id"] },
  ),
].flat()
