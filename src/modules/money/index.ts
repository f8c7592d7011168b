import type { Module } from "../module"
import orders from "../orders"
import type { orderHooks } from "../orders/hooks"
import { MONEY_MAIL } from "./mail"
import CommissionService from "./services/commission"
import LedgerService from "./services/ledger"
import PayoutService from "./services/payout"
import PayoutAccountService from "./services/payout-account"

/** What the marketplace owes each store: commission, the ledger and payouts. */
const money: Module<typeof orderHooks> = {
  folder: __dirname,
  uses: [orders],
  hooks: {
    commissionFixing: (sale, { use }) => use(CommissionService).fix(sale),
    refundRequested: ({ id }, { use }) => use(LedgerService).assertMayRefund(id),
    settlementChanged: ({ order, cause }, { use }) => use(LedgerService).postOrder(order, cause),
    storeStatusChanging: ({ store, to }, { use }) =>
      to === "suspended" && use(PayoutService).setHeld(store.id, true),
    userWithdrawing: ({ user }, { use }) => use(PayoutAccountService).undoChangeBy(user.id),
  },
  mail: MONEY_MAIL,
}

export default money
