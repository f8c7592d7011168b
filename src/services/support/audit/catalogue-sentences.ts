import { pricesInBody, pricesOfVariants, selected } from "./details"
import { defineAuditSentences } from "./sentences"

const CODE_VALUE = `
  SELECT CASE type WHEN 'fixed' THEN 'fixed' ELSE value::text END AS rate, value AS amount, currency_code
  FROM discount JOIN discount_rule rule ON rule.id = rule_id
  JOIN discount_regions ON discount_id = discount.id JOIN region ON region.id = region_id
  WHERE discount.id = $1 AND type <> 'free_shipping' LIMIT 1`

const CODE_ADDED = {
  sentence: "{user} added the code {name}.",
  detailed:
    "{user} added the code {name} for {rate, select, fixed {{amount}} other {{rate}%}} off.",
  details: selected(CODE_VALUE),
}

const SHIPPING_PRICE = `
  SELECT amount, currency_code FROM shipping_option JOIN region ON region.id = region_id
  WHERE shipping_option.id = $1 AND amount IS NOT NULL`

defineAuditSentences({
  "POST /admin/products": "{user} added the product {name}.",
  "POST /admin/products/:id": "{user} changed the product {name} ({fields}).",
  "DELETE /admin/products/:id": "{user} deleted the product {name}.",
  "POST /admin/products/:id/metadata": "{user} changed the extra data of the product {name}.",
  "POST /admin/products/:id/options": "{user} added an option to the product {name}.",
  "POST /admin/products/:id/options/:option_id": "{user} renamed an option of the product {name}.",
  "DELETE /admin/products/:id/options/:option_id":
    "{user} deleted an option of the product {name}.",
  "POST /admin/products/:id/variants": {
    sentence: "{user} added a variant to the product {name}.",
    detailed: "{user} added a variant at {amount} to the product {name}.",
    details: pricesInBody,
  },
  "POST /admin/products/:id/variants/:variant_id": {
    sentence: "{user} changed a variant of the product {name} ({fields}).",
    detailed:
      "{user} changed a variant of the product {name} ({fields}), and priced the variant at {amount}.",
    details: pricesInBody,
  },
  "DELETE /admin/products/:id/variants/:variant_id":
    "{user} deleted a variant of the product {name}.",
  "POST /admin/variants/bulk": {
    sentence: "{user} changed prices or stock.",
    detailed:
      "{user} changed the prices or stock of {count, plural, one {# variant} other {# variants}}{price_count, plural, =0 {} one {, with the new price {amount}} other {, with new prices such as {amount}}}.",
    details: pricesOfVariants,
  },
  "POST /admin/price-lists": "{user} added the sale {name}.",
  "POST /admin/price-lists/:id": "{user} changed the sale {name} ({fields}).",
  "DELETE /admin/price-lists/:id": "{user} deleted the sale {name}.",
  "POST /admin/price-lists/:id/prices/batch": "{user} set prices in the sale {name}.",
  "DELETE /admin/price-lists/:id/prices/batch": "{user} removed prices from the sale {name}.",
  "DELETE /admin/price-lists/:id/products/prices/batch":
    "{user} removed products from the sale {name}.",
  "DELETE /admin/price-lists/:id/products/:product_id/prices":
    "{user} removed a product from the sale {name}.",
  "DELETE /admin/price-lists/:id/variants/:variant_id/prices":
    "{user} removed a variant from the sale {name}.",
  "POST /admin/discount-codes": CODE_ADDED,
  "POST /admin/discount-codes/:id": "{user} changed the code {name} ({fields}).",
  "POST /admin/discount-codes/:id/duplicate": "{user} made a copy of the code {name}.",
  "POST /admin/discounts": CODE_ADDED,
  "POST /admin/discounts/:id": "{user} changed the code {name} ({fields}).",
  "DELETE /admin/discounts/:id": "{user} deleted the code {name}.",
  "POST /admin/discounts/:id/dynamic-codes":
    "{user} added a single-use code below the code {name}.",
  "DELETE /admin/discounts/:id/dynamic-codes/:code":
    "{user} deleted a single-use code below the code {name}.",
  "POST /admin/discounts/:id/regions/:region_id":
    "{user} made the code {name} valid in another market.",
  "DELETE /admin/discounts/:id/regions/:region_id": "{user} removed a market from the code {name}.",
  "POST /admin/discounts/:id/conditions": "{user} added a condition to the code {name}.",
  "POST /admin/discounts/:id/conditions/:condition_id":
    "{user} changed a condition of the code {name}.",
  "DELETE /admin/discounts/:id/conditions/:condition_id":
    "{user} deleted a condition of the code {name}.",
  "POST /admin/discounts/:id/conditions/:condition_id/batch":
    "{user} added items to a condition of the code {name}.",
  "DELETE /admin/discounts/:id/conditions/:condition_id/batch":
    "{user} removed items from a condition of the code {name}.",
  "POST /admin/shipping-profiles": "{user} added the shipping profile {name}.",
  "POST /admin/shipping-profiles/:id": "{user} changed the shipping profile {name} ({fields}).",
  "DELETE /admin/shipping-profiles/:id": "{user} deleted the shipping profile {name}.",
  "POST /admin/shipping-options": {
    sentence: "{user} added the shipping option {name}.",
    detailed: "{user} added the shipping option {name} at {amount}.",
    details: selected(SHIPPING_PRICE),
  },
  "POST /admin/shipping-options/:id": {
    sentence: "{user} changed the shipping option {name} ({fields}).",
    detailed: "{user} changed the shipping option {name} ({fields}), which now costs {amount}.",
    details: selected(SHIPPING_PRICE),
  },
  "DELETE /admin/shipping-options/:id": "{user} deleted the shipping option {name}.",
})
