import customFields from "../custom-fields"
import orders from "../orders"
import type { Module } from "../module"

/** Imports and exports of products, prices and orders. */
const spreadsheets: Module = {
  folder: __dirname,
  uses: [customFields, orders],
}

export default spreadsheets
