import type { Logger } from "@medusajs/medusa"
import type { Context } from "../../platform/context"
import type { Overrides } from "../../platform/overrides"
import customFields from "../custom-fields"
import type { Module } from "../module"
import orders from "../orders"
import translations from "../translations"

const WRITERS = ["productService", "productVariantService"].flatMap((name) => [
  `${name}.create`,
  `${name}.update`,
])

function warnAboutIgnoredOverrides({ use }: Context): void {
  const override = use<Overrides>("overrides").among(...WRITERS)
  if (!override) return
  use<Logger>("logger").warn(
    `${override} is not called by imports, which write in bulk. The hooks productsSaving and productsSaved run for both.`,
  )
}

/** Imports and exports of products, prices, translations and orders. */
const spreadsheets: Module = {
  folder: __dirname,
  uses: [customFields, orders, translations],
  batchJobs: {
    "order-export": "staff",
    "order-line-export": "staff",
    "price-list-import": "staff",
    "product-export": "staff",
    "product-import": "staff",
    "translation-export": "staff",
    "translation-import": "staff",
  },
  loaded: warnAboutIgnoredOverrides,
}

export default spreadsheets
