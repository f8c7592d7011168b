import money from "../money"
import orders from "../orders"
import type { Module } from "../module"

/** Cards and bank methods at Stripe, and payouts to each store's account there. */
const stripe: Module = {
  folder: __dirname,
  uses: [orders, money],
}

export default stripe
