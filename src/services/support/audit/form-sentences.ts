// The sentences of the routes that save a whole product or a whole sale.
import { selected } from "./details"
import { defineAuditSentences } from "./sentences"

const SALE_PERCENTAGE = `
  SELECT markethall_percentage::float8 AS rate FROM price_list
  WHERE id = $1 AND markethall_percentage IS NOT NULL`

defineAuditSentences({
  "POST /admin/product-forms": "{user} added the product {name}.",
  "POST /admin/product-forms/:id": "{user} saved the product {name} ({fields}).",
  "POST /admin/product-sales": {
    sentence: "{user} added the sale {name}.",
    detailed: "{user} added the sale {name} for {rate}% off.",
    details: selected(SALE_PERCENTAGE),
  },
  "POST /admin/product-sales/:id": {
    sentence: "{user} changed the sale {name} ({fields}).",
    detailed: "{user} changed the sale {name} ({fields}), which now gives {rate}% off.",
    details: selected(SALE_PERCENTAGE),
  },
})
