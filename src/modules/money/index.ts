import orders from "../orders"
import type { Module } from "../module"

/** What the marketplace owes each store: commission, the ledger and payouts. */
const money: Module = {
  folder: __dirname,
  uses: [orders],
}

export default money
