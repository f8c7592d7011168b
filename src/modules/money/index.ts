import type { Module } from "../module"
import orders from "../orders"
import PayoutService from "./services/payout"
import PayoutAccountService from "./services/payout-account"

/** What the marketplace owes each store: commission, the ledger and payouts. */
const money: Module = {
  folder: __dirname,
  uses: [orders],
  hooks: {
    storeStatusChanging: ({ store, to }, { use }) =>
      to === "suspended" && use(PayoutService).setHeld(store.id, true),
    userWithdrawing: ({ user }, { use }) => use(PayoutAccountService).undoChangeBy(user.id),
  },
}

export default money
