import type { Module } from "../module"

/** Extra fields on products, stores, customers and orders, by configuration. */
const customFields: Module = {
  folder: __dirname,
  uses: [],
}

export default customFields
