// What depends on Medusa's and the core's records. Each module declares its own dependents.
import { countOf, defineDependents, STORE_OF_ONLY_ADMIN } from "./dependents"

/** A cart that has not been changed for a week counts as abandoned. */
const IS_ACTIVE_CART =
  "completed_at IS NULL AND deleted_at IS NULL AND updated_at > now() - interval '7 days'"

const VARIANTS_OF_PRODUCT = "SELECT id FROM product_variant WHERE product_id = $1"

const cartsWithVariants = (variantIds: string): string =>
  countOf(
    `cart WHERE ${IS_ACTIVE_CART} AND id IN (SELECT cart_id FROM line_item WHERE variant_id IN (${variantIds}))`,
  )

const salesWithVariants = (variantIds: string): string =>
  countOf(`price_list WHERE deleted_at IS NULL AND coalesce(ends_at > now(), true) AND id IN (
    SELECT price_list_id FROM money_amount price JOIN product_variant_money_amount ON money_amount_id = price.id
    WHERE price.deleted_at IS NULL AND variant_id IN (${variantIds}))`)

/** Counts the codes that have a condition in the table `link` whose `column` is the record. */
const codesLimitedTo = (link: string, column: string): string =>
  countOf(`discount WHERE deleted_at IS NULL AND rule_id IN (
    SELECT discount_rule_id FROM discount_condition JOIN ${link} ON condition_id = discount_condition.id
    WHERE ${column} = $1)`)

defineDependents("store", {
  products: {
    sentence:
      "{count, plural, one {# published product leaves the shop.} other {# published products leave the shop.}}",
    sql: countOf("product WHERE store_id = $1 AND status = 'published' AND deleted_at IS NULL"),
  },
  staff: {
    sentence:
      "{count, plural, one {# person on its team can no longer sign in.} other {# people on its team can no longer sign in.}}",
    sql: countOf(`"user" WHERE store_id = $1 AND deleted_at IS NULL`),
  },
})

defineDependents("region", {
  giftCards: {
    effect: "lost",
    sentence:
      "{count, plural, one {# gift card with {amount} left can no longer be spent.} other {# gift cards with {amount} left can no longer be spent.}}",
    sql: `SELECT count(*)::int AS count, sum(balance)::float8 AS amount, currency_code
      FROM gift_card card JOIN region ON region.id = region_id
      WHERE region_id = $1 AND card.deleted_at IS NULL AND balance > 0 AND coalesce(ends_at > now(), true)
      GROUP BY currency_code`,
  },
  countries: {
    sentence:
      "{count, plural, one {Shoppers in # country can no longer buy.} other {Shoppers in # countries can no longer buy.}}",
    sql: countOf("country WHERE region_id = $1"),
  },
  shippingOptions: {
    sentence:
      "{count, plural, one {# shipping option can no longer be used.} other {# shipping options can no longer be used.}}",
    sql: countOf("shipping_option WHERE region_id = $1 AND deleted_at IS NULL"),
  },
  prices: {
    sentence:
      "{count, plural, one {# price that was set for this market no longer applies.} other {# prices that were set for this market no longer apply.}}",
    sql: countOf("money_amount WHERE region_id = $1 AND deleted_at IS NULL"),
  },
  codes: {
    sentence:
      "{count, plural, one {# code is valid in this market.} other {# codes are valid in this market.}}",
    sql: countOf(
      "discount_regions JOIN discount ON discount.id = discount_id WHERE region_id = $1 AND deleted_at IS NULL",
    ),
  },
  taxRates: {
    sentence:
      "{count, plural, one {# special tax rate no longer applies.} other {# special tax rates no longer apply.}}",
    sql: countOf("tax_rate WHERE region_id = $1"),
  },
  carts: {
    sentence:
      "{count, plural, one {# recent cart can no longer be checked out in this market.} other {# recent carts can no longer be checked out in this market.}}",
    sql: countOf(`cart WHERE ${IS_ACTIVE_CART} AND region_id = $1`),
  },
})

defineDependents("product_category", {
  subcategories: {
    effect: "blocks",
    sentence:
      "{count, plural, one {This category has # subcategory. Move or delete the subcategory first.} other {This category has # subcategories. Move or delete them first.}}",
    sql: countOf("product_category WHERE parent_category_id = $1"),
  },
  products: {
    effect: "lost",
    sentence:
      "{count, plural, one {# product loses this category, and is otherwise unchanged.} other {# products lose this category, and are otherwise unchanged.}}",
    sql: countOf(`product_category_product JOIN product ON product.id = product_id
 WHERE product_category_id = $1 AND deleted_at IS NULL`),
  },
})

defineDependents("product_collection", {
  products: {
    sentence:
      "{count, plural, one {# product loses this collection, and is otherwise unchanged.} other {# products lose this collection, and are otherwise unchanged.}}",
    sql: countOf("product WHERE collection_id = $1 AND deleted_at IS NULL"),
  },
  codes: {
    sentence:
      "{count, plural, one {# code has a condition on this collection.} other {# codes have a condition on this collection.}}",
    sql: codesLimitedTo("discount_condition_product_collection", "product_collection_id"),
  },
})

defineDependents("product", {
  carts: {
    sentence:
      "{count, plural, one {# shopper has this item in a recent cart, and can no longer buy it.} other {# shoppers have this item in a recent cart, and can no longer buy it.}}",
    sql: cartsWithVariants(VARIANTS_OF_PRODUCT),
  },
  sales: {
    sentence:
      "{count, plural, one {# sale has a price for this item.} other {# sales have a price for this item.}}",
    sql: salesWithVariants(VARIANTS_OF_PRODUCT),
  },
  codes: {
    sentence:
      "{count, plural, one {# code has a condition on this product.} other {# codes have a condition on this product.}}",
    sql: codesLimitedTo("discount_condition_product", "product_id"),
  },
})

defineDependents("product_variant", {
  carts: {
    sentence:
      "{count, plural, one {# shopper has this item in a recent cart, and can no longer buy it.} other {# shoppers have this item in a recent cart, and can no longer buy it.}}",
    sql: cartsWithVariants("$1"),
  },
  sales: {
    sentence:
      "{count, plural, one {# sale has a price for this item.} other {# sales have a price for this item.}}",
    sql: salesWithVariants("$1"),
  },
  stock: {
    sentence:
      "{count, plural, one {# unit is still in stock.} other {# units are still in stock.}}",
    sql: "SELECT inventory_quantity AS count FROM product_variant WHERE id = $1 AND manage_inventory AND inventory_quantity > 0",
  },
})

defineDependents("price_list", {
  products: {
    sentence:
      "{count, plural, one {# product loses its price from this sale.} other {# products lose their prices from this sale.}}",
    sql: `SELECT count(DISTINCT product_id)::int AS count FROM money_amount price
      JOIN product_variant_money_amount ON money_amount_id = price.id JOIN product_variant variant ON variant.id = variant_id
      WHERE price_list_id = $1 AND price.deleted_at IS NULL AND variant.deleted_at IS NULL`,
  },
})

defineDependents("discount", {
  generatedCodes: {
    sentence:
      "{count, plural, one {# code that was generated from this code stops working.} other {# codes that were generated from this code stop working.}}",
    sql: countOf("discount WHERE parent_discount_id = $1 AND deleted_at IS NULL"),
  },
  carts: {
    sentence:
      "{count, plural, one {# recent cart loses this code.} other {# recent carts lose this code.}}",
    sql: countOf(
      `cart WHERE ${IS_ACTIVE_CART} AND id IN (SELECT cart_id FROM cart_discounts WHERE discount_id = $1)`,
    ),
  },
  orders: {
    sentence:
      "{count, plural, one {This code was used # time. The order keeps its amounts.} other {This code was used # times. The orders keep their amounts.}}",
    sql: "SELECT usage_count AS count FROM discount WHERE id = $1",
  },
})

defineDependents("shipping_option", {
  lastInMarket: {
    sentence:
      "This is the last shipping option for its products in {market}, so shoppers there can no longer buy them.",
    sql: `SELECT region.name AS market FROM shipping_option own JOIN region ON region.id = region_id
      WHERE own.id = $1 AND NOT is_return AND NOT admin_only AND region.deleted_at IS NULL AND NOT EXISTS (
        SELECT 1 FROM shipping_option other WHERE other.id <> own.id AND other.deleted_at IS NULL
          AND other.region_id = own.region_id AND other.profile_id = own.profile_id
          AND NOT other.is_return AND NOT other.admin_only)`,
  },
  carts: {
    sentence:
      "{count, plural, one {# shopper has chosen this option in a recent cart, and has to choose again.} other {# shoppers have chosen this option in a recent cart, and have to choose again.}}",
    sql: countOf(
      `cart WHERE ${IS_ACTIVE_CART} AND id IN (SELECT cart_id FROM shipping_method WHERE shipping_option_id = $1)`,
    ),
  },
})

defineDependents("gift_card", {
  balance: {
    effect: "lost",
    sentence: "The holder loses the {amount} that is left on this card.",
    sql: `SELECT balance AS amount, currency_code FROM gift_card card JOIN region ON region.id = region_id
      WHERE card.id = $1 AND balance > 0`,
  },
})

defineDependents("user", {
  onlyAdmin: {
    sentence:
      "This person is the only admin of {store}. Nobody in the store can then manage its team, its settings or its payout account.",
    sql: `SELECT name AS store FROM store WHERE id = (${STORE_OF_ONLY_ADMIN})`,
  },
  onlyStaff: {
    sentence:
      "Nobody else is on the team of {store}, so nobody is left to ship its orders or answer its shoppers.",
    sql: `SELECT name AS store FROM store JOIN "user" own ON own.store_id = store.id
      WHERE own.id = $1 AND NOT EXISTS (
        SELECT 1 FROM "user" other WHERE other.store_id = store.id AND other.id <> $1 AND other.deleted_at IS NULL)`,
  },
  apiToken: {
    sentence: "This person has an API token. Programs that use the token stop working.",
    sql: `SELECT 1 AS count FROM "user" WHERE id = $1 AND api_token IS NOT NULL`,
  },
})

defineDependents("customer_group", {
  customers: {
    effect: "lost",
    sentence:
      "{count, plural, one {# customer loses the prices and codes of this group.} other {# customers lose the prices and codes of this group.}}",
    sql: countOf("customer_group_customers WHERE customer_group_id = $1"),
  },
  sales: {
    effect: "lost",
    sentence:
      "{count, plural, one {# sale is limited to this group. A sale with no group left applies to every shopper.} other {# sales are limited to this group. A sale with no group left applies to every shopper.}}",
    sql: countOf(`price_list_customer_groups JOIN price_list ON price_list.id = price_list_id
 WHERE customer_group_id = $1 AND deleted_at IS NULL`),
  },
  codes: {
    effect: "lost",
    sentence:
      "{count, plural, one {# code has a condition on this group.} other {# codes have a condition on this group.}}",
    sql: codesLimitedTo("discount_condition_customer_group", "customer_group_id"),
  },
})

defineDependents("sales_channel", {
  products: {
    sentence:
      "{count, plural, one {# product is sold in this sales channel.} other {# products are sold in this sales channel.}}",
    sql: countOf(`product_sales_channel JOIN product ON product.id = product_id
 WHERE sales_channel_id = $1 AND product.deleted_at IS NULL`),
  },
  keys: {
    sentence:
      "{count, plural, one {# publishable API key uses this sales channel.} other {# publishable API keys use this sales channel.}}",
    sql: countOf("publishable_api_key_sales_channel WHERE sales_channel_id = $1"),
  },
})

defineDependents("tax_rate", {
  products: {
    effect: "lost",
    sentence:
      "{count, plural, one {# product is no longer taxed at this rate.} other {# products are no longer taxed at this rate.}}",
    sql: countOf(`product WHERE deleted_at IS NULL AND (id IN (SELECT product_id FROM product_tax_rate WHERE rate_id = $1)
 OR type_id IN (SELECT product_type_id FROM product_type_tax_rate WHERE rate_id = $1))`),
  },
  shippingOptions: {
    effect: "lost",
    sentence:
      "{count, plural, one {# shipping option is no longer taxed at this rate.} other {# shipping options are no longer taxed at this rate.}}",
    sql: countOf("shipping_tax_rate WHERE rate_id = $1"),
  },
})

defineDependents("return_reason", {
  returns: {
    sentence:
      "{count, plural, one {# return gives this reason.} other {# returns give this reason.}}",
    sql: "SELECT count(DISTINCT return_id)::int AS count FROM return_item WHERE reason_id = $1",
  },
})
