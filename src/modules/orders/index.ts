import type { Module } from "../module"

/** The quote, the checkout, the split into store orders, and all that follows a sale. */
const orders: Module = {
  folder: __dirname,
  uses: [],
}

export default orders
