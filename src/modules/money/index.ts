import type { Logger } from "@medusajs/medusa"
import { anyOf, childOf, OWN, owned, readOnly } from "../../access/table-rules"
import type { Context } from "../../platform/context"
import { settings } from "../../platform/settings/settings"
import type { Module } from "../module"
import orders from "../orders"
import type { orderHooks } from "../orders/hooks"
import { worthLeft } from "../orders/settlement/settlement"
import readiness from "../readiness"
import { closingBalanceMail } from "./closing-balance"
import { announceLowStock, lowStockMail } from "./low-stock"
import { MONEY_MAIL } from "./mail"
import { reconcile } from "./reconcile/command"
import { MONEY_ROUTES } from "./routes"
import CommissionService from "./services/commission"
import LedgerService from "./services/ledger"
import NoticeService from "./services/notice"
import PayoutService from "./services/payout"
import PayoutAccountService from "./services/payout-account"
import PayoutRunService from "./services/payout-run"
import "./dependents"
import "./audit-sentences"

const { schedule } = settings().payouts

async function runPayouts({ use }: Context): Promise<void> {
  const { skipped } = await use(PayoutRunService).run()
  for (const { store_id, currency_code, problem } of skipped) {
    use<Logger>("logger").warn(`No ${currency_code} payout for ${store_id}: ${problem}`)
  }
}

/** What the marketplace owes each store: commission, the ledger and payouts. */
const money: Module<typeof orderHooks> = {
  folder: __dirname,
  uses: [orders, readiness],
  routes: MONEY_ROUTES,
  tables: {
    commission_rule: () => ({ read: anyOf(OWN, "store_id IS NULL AND product_id IS NULL") }),
    ledger_entry: "owned, read only",
    low_stock_notice: "super-admin",
    payout_entry: readOnly(childOf({ payout_id: "payout" })),
    notice: "super-admin",
    payout: "owned, read only",
    payout_account: owned(),
  },
  pages: {
    "/a/overview": "staff",
    "/a/commission": "staff",
    "/a/payouts": "staff",
    "/a/reports": "staff",
  },
  commands: { reconcile },
  jobs: schedule ? [{ name: "payout-run", schedule, run: runPayouts }] : [],
  queues: [{ workNext: announceLowStock, restMs: 600_000 }],
  hooks: {
    commissionFixing: (sale, { use }) => use(CommissionService).fix(sale),
    refundRequested: ({ id }, { use }) => use(LedgerService).assertMayRefund(id),
    settlementChanged: async ({ order, cause }, { use }) => {
      await use(LedgerService).postOrder(order, cause)
      // An upgrade raised a `kept:` notice for each earlier cancellation that kept the shopper's
      // money. The notice is cleared once that money has been refunded.
      if (order.status === "canceled" && !worthLeft(order.settlements))
        await use(NoticeService).clear(`kept:${order.id}`)
    },
    earlierOrderSettled: ({ order, cause, at }, { use }) =>
      use(LedgerService).postOrder(order, cause, at),
    storeStatusChanging: ({ store, to }, { use }) =>
      to === "suspended" && use(PayoutService).setHeld(store.id, true),
    userWithdrawing: ({ user }, { use }) => use(PayoutAccountService).undoChangeBy(user.id),
  },
  mail: { ...MONEY_MAIL, "store.low_on_stock": lowStockMail, "store.closed": closingBalanceMail },
}

export default money
