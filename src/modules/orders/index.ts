import type { Module } from "../module"
import { orderHooks } from "./hooks"
import { ORDER_MAIL } from "./mail"
import { assertAllShipped } from "./to-ship"

/** The quote, the checkout, the split into store orders, and all that follows a sale. */
const orders: Module = {
  folder: __dirname,
  uses: [],
  hooks: {
    storeStatusChanging: ({ store, to }, { manager }) =>
      to === "closed" && assertAllShipped(manager, store),
  },
  offers: orderHooks,
  mail: ORDER_MAIL,
}

export default orders
