import { changedRate, currencyInPath, selected } from "./details"
import { defineAuditSentences } from "./sentences"

const GIFT_CARD_BALANCE =
  "SELECT balance AS amount, currency_code FROM gift_card JOIN region ON region.id = region_id WHERE gift_card.id = $1"

const MARKET_CHANGED = {
  sentence: "{user} changed the market {name} ({fields}).",
  detailed:
    "{user} changed the market {name} ({fields}). Its tax rate went from {old_rate}% to {rate}%.",
  ...changedRate("SELECT tax_rate AS rate FROM region WHERE id = $1"),
}

defineAuditSentences({
  "POST /admin/collections": "{user} added the collection {name}.",
  "POST /admin/collections/:id": "{user} changed the collection {name} ({fields}).",
  "DELETE /admin/collections/:id": "{user} deleted the collection {name}.",
  "POST /admin/collections/:id/products/batch": "{user} added products to the collection {name}.",
  "DELETE /admin/collections/:id/products/batch":
    "{user} removed products from the collection {name}.",
  "POST /admin/product-categories": "{user} added the category {name}.",
  "POST /admin/product-categories/:id": "{user} changed the category {name} ({fields}).",
  "DELETE /admin/product-categories/:id": "{user} deleted the category {name}.",
  "POST /admin/product-categories/:id/products/batch":
    "{user} added products to the category {name}.",
  "DELETE /admin/product-categories/:id/products/batch":
    "{user} removed products from the category {name}.",
  "POST /admin/sales-channels": "{user} added the sales channel {name}.",
  "POST /admin/sales-channels/:id": "{user} changed the sales channel {name} ({fields}).",
  "DELETE /admin/sales-channels/:id": "{user} deleted the sales channel {name}.",
  "POST /admin/sales-channels/:id/products/batch":
    "{user} added products to the sales channel {name}.",
  "DELETE /admin/sales-channels/:id/products/batch":
    "{user} removed products from the sales channel {name}.",
  "POST /admin/sales-channels/:id/stock-locations":
    "{user} added a stock location to the sales channel {name}.",
  "DELETE /admin/sales-channels/:id/stock-locations":
    "{user} removed a stock location from the sales channel {name}.",
  "POST /admin/return-reasons": "{user} added the return reason {name}.",
  "POST /admin/return-reasons/:id": "{user} changed the return reason {name} ({fields}).",
  "DELETE /admin/return-reasons/:id": "{user} deleted the return reason {name}.",
  "POST /admin/regions": "{user} added the market {name}.",
  "POST /admin/regions/:id": MARKET_CHANGED,
  "DELETE /admin/regions/:id": "{user} deleted the market {name}.",
  "POST /admin/markets": "{user} added the market {name}.",
  "POST /admin/markets/:id": MARKET_CHANGED,
  "POST /admin/regions/:id/countries": "{user} added a country to the market {name}.",
  "DELETE /admin/regions/:id/countries/:country_code":
    "{user} removed a country from the market {name}.",
  "POST /admin/regions/:id/payment-providers": "{user} added a way to pay to the market {name}.",
  "DELETE /admin/regions/:id/payment-providers/:provider_id":
    "{user} removed a way to pay from the market {name}.",
  "POST /admin/regions/:id/fulfillment-providers":
    "{user} added a fulfillment provider to the market {name}.",
  "DELETE /admin/regions/:id/fulfillment-providers/:provider_id":
    "{user} removed a fulfillment provider from the market {name}.",
  "POST /admin/tax-rates": "{user} added the tax rate {name}.",
  "POST /admin/tax-rates/:id": {
    sentence: "{user} changed the tax rate {name} ({fields}).",
    detailed: "{user} changed the tax rate {name} ({fields}) from {old_rate}% to {rate}%.",
    ...changedRate("SELECT rate FROM tax_rate WHERE id = $1"),
  },
  "DELETE /admin/tax-rates/:id": "{user} deleted the tax rate {name}.",
  "POST /admin/tax-rates/:id/products/batch": "{user} added products to the tax rate {name}.",
  "DELETE /admin/tax-rates/:id/products/batch": "{user} removed products from the tax rate {name}.",
  "POST /admin/tax-rates/:id/product-types/batch":
    "{user} added product types to the tax rate {name}.",
  "DELETE /admin/tax-rates/:id/product-types/batch":
    "{user} removed product types from the tax rate {name}.",
  "POST /admin/tax-rates/:id/shipping-options/batch":
    "{user} added shipping options to the tax rate {name}.",
  "DELETE /admin/tax-rates/:id/shipping-options/batch":
    "{user} removed shipping options from the tax rate {name}.",
  "POST /admin/customer-groups": "{user} added the customer group {name}.",
  "POST /admin/customer-groups/:id": "{user} changed the customer group {name} ({fields}).",
  "DELETE /admin/customer-groups/:id": "{user} deleted the customer group {name}.",
  "POST /admin/publishable-api-keys": "{user} added the publishable API key {name}.",
  "POST /admin/publishable-api-keys/:id":
    "{user} changed the publishable API key {name} ({fields}).",
  "DELETE /admin/publishable-api-keys/:id": "{user} deleted the publishable API key {name}.",
  "POST /admin/currencies/:code": {
    sentence: "{user} changed whether a currency’s prices include tax.",
    detailed: "{user} changed whether prices in {code} include tax.",
    details: currencyInPath,
  },
  "POST /admin/customer-groups/:id/customers/batch": "{user} added customers to the group {name}.",
  "DELETE /admin/customer-groups/:id/customers/batch":
    "{user} removed customers from the group {name}.",
  "POST /admin/gift-cards": {
    sentence: "{user} issued the gift card {name}.",
    detailed: "{user} issued the gift card {name} for {amount}.",
    details: selected(GIFT_CARD_BALANCE),
  },
  "POST /admin/gift-cards/:id": {
    sentence: "{user} changed the gift card {name} ({fields}).",
    detailed: "{user} changed the gift card {name} ({fields}), which then had {amount} left.",
    details: selected(GIFT_CARD_BALANCE),
  },
  "DELETE /admin/gift-cards/:id": "{user} deleted the gift card {name}.",
  "POST /admin/publishable-api-keys/:id/revoke": "{user} revoked the publishable API key {name}.",
  "POST /admin/publishable-api-keys/:id/sales-channels/batch":
    "{user} added sales channels to the publishable API key {name}.",
  "DELETE /admin/publishable-api-keys/:id/sales-channels/batch":
    "{user} removed sales channels from the publishable API key {name}.",
  "POST /admin/analytics-configs": "{user} set their usage analytics.",
  "POST /admin/analytics-configs/update": "{user} changed their usage analytics.",
  "DELETE /admin/analytics-configs": "{user} deleted their settings for usage analytics.",
  "POST /admin/apps/authorizations": "{user} authorized an app.",
  "POST /admin/inventory-items/:id/location-levels":
    "{user} added a stock level to an inventory item.",
  "POST /admin/inventory-items/:id/location-levels/:location_id":
    "{user} changed a stock level of an inventory item.",
  "DELETE /admin/inventory-items/:id/location-levels/:location_id":
    "{user} deleted a stock level of an inventory item.",
  "POST /admin/workflows-executions/:id/run": "{user} ran a workflow.",
  "POST /admin/workflows-executions/:id/steps/success":
    "{user} marked a step of a workflow as done.",
  "POST /admin/workflows-executions/:id/steps/failure":
    "{user} marked a step of a workflow as failed.",
  "POST /admin/inventory-items": "{user} added an inventory item.",
  "POST /admin/inventory-items/:id": "{user} changed an inventory item ({fields}).",
  "DELETE /admin/inventory-items/:id": "{user} deleted an inventory item.",
  "POST /admin/reservations": "{user} added a reservation.",
  "POST /admin/reservations/:id": "{user} changed a reservation ({fields}).",
  "DELETE /admin/reservations/:id": "{user} deleted a reservation.",
  "POST /admin/stock-locations": "{user} added a stock location.",
  "POST /admin/stock-locations/:id": "{user} changed a stock location ({fields}).",
  "DELETE /admin/stock-locations/:id": "{user} deleted a stock location.",
})
