import customFields from "../custom-fields"
import type { Module } from "../module"
import orders from "../orders"

/** Imports and exports of products, prices and orders. */
const spreadsheets: Module = {
  folder: __dirname,
  uses: [customFields, orders],
  batchJobs: {
    "order-export": "staff",
    "price-list-import": "staff",
    "product-export": "staff",
    "product-import": "staff",
  },
}

export default spreadsheets
