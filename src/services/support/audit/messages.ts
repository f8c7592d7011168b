import { defineMessages } from "../../../platform/language/catalogue"

/** A key below `audit.field` replaces a field's name in the API with the dashboard's word. */
export const t = defineMessages("dashboard", {
  "audit.field.discountable": "whether codes apply",
  "audit.field.discounts": "codes",
  "audit.field.grid": "variants",
  "audit.field.handle": "web address",
  "audit.field.metadata": "extra data",
  "audit.field.mid_code": "manufacturer’s customs number",
  "audit.field.product_ids": "products",
  "audit.field.region_id": "market",
  "audit.field.regions": "markets",
  "audit.field.removed_product_ids": "removed products",
  "audit.field.sales_channels": "where it is sold",
  "audit.mayHaveFailed": "{sentence} This may have failed.",
  "audit.noFields": "no fields",
  "audit.undeclared": "{user} made the request {action}.",
  "audit.unknownName": "(name unknown)",
  "audit.unknownUser": "Someone with a mailed link",
})
