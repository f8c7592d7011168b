import { defineMessages } from "../../platform/language/catalogue"

/** The details of a variant in a review, by the name of their column. */
export const t = defineMessages("dashboard", {
  "approval.variant.barcode": "barcode {value}",
  "approval.variant.ean": "EAN {value}",
  "approval.variant.hs_code": "customs tariff number {value}",
  "approval.variant.material": "material {value}",
  "approval.variant.metadata": "extra data {value}",
  "approval.variant.mid_code": "manufacturer’s customs number {value}",
  "approval.variant.origin_country": "origin country {value}",
  "approval.variant.sku": "SKU {value}",
  "approval.variant.upc": "UPC {value}",
  "approval.variant.values": "option values {value}",
})
