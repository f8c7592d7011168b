import brand from "../brand"
import customFields from "../custom-fields"
import money from "../money"
import orders from "../orders"
import type { Module } from "../module"

/** Loads `data/demo.json` through the services. */
const demo: Module = {
  folder: __dirname,
  uses: [brand, customFields, orders, money],
}

export default demo
