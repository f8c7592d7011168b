import { resource } from "../../access/routes/policy"
import cases from "../cases"
import messages from "../messages"
import type { Module } from "../module"
import orders from "../orders"
import reviews from "../reviews"
import { limitsPassedMail } from "./mail"
import { cancelOverdue } from "./overdue"
import MarkethallPerformanceService from "./services/markethall-performance"
import "./audit-sentences"

/** Each store's record, the marketplace's limits for it, and the cancellation of overdue orders. */
const performance: Module = {
  folder: __dirname,
  uses: [cases, messages, orders, reviews],
  routes: [
    resource("/admin/stores/:id/performance", { entity: "Store" }, { staff: ["GET /"] }),
    resource("/admin/performance", {}, { superAdmin: ["GET /"] }),
    resource("/admin/performance-settings", {}, { staff: ["GET /"], superAdmin: ["POST /"] }),
  ].flat(),
  tables: { markethall_performance_setting: "super-admin" },
  pages: { "/a/performance": "staff" },
  queues: [
    {
      async workNext(context) {
        await cancelOverdue(context)
        await context.use(MarkethallPerformanceService).review()
      },
      restMs: 3_600_000,
    },
  ],
  mail: { "store.limits_passed": limitsPassedMail },
}

export default performance
