import { resource } from "../../access/routes/policy"
import messages from "../messages"
import type { Module } from "../module"
import orders from "../orders"
import type { orderHooks } from "../orders/hooks"
import { worthLeft } from "../orders/settlement/settlement"
import { CASE_MAIL } from "./mail"
import MarkethallCaseService from "./services/markethall-case"
import "./audit-sentences"

const WITHIN = { exemption: "within" } as const

/** A shopper's complaint about an order, which holds the store's earnings until it is settled or decided. */
const cases: Module<typeof orderHooks> = {
  folder: __dirname,
  uses: [messages, orders],
  routes: [
    resource(
      "/admin/cases",
      { entity: "MarkethallCase", ids: { "?store_id": WITHIN, "?order_id": WITHIN } },
      {
        staff: ["GET /", "GET /:id"],
        staffEvenIfSuspended: ["POST /:id/escalate"],
        superAdmin: ["POST /:id/resolve"],
      },
    ),
    resource("/admin/case-settings", {}, { staff: ["GET /"], superAdmin: ["POST /"] }),
    resource(
      "/store/orders/:id/cases",
      { ids: { ":id": { exemption: "proven order" }, ":case_id": WITHIN, store_order_id: WITHIN } },
      { anyone: ["GET POST /", "POST /:case_id/escalate", "POST /:case_id/close"] },
    ),
  ].flat(),
  tables: { markethall_case: "owned, read only", markethall_case_setting: "super-admin" },
  pages: { "/a/cases": "staff" },
  queues: [
    { workNext: ({ use }) => use(MarkethallCaseService).escalateUnanswered(), restMs: 10_000 },
  ],
  hooks: {
    casesListing: async ({ order_ids }, { use }) =>
      order_ids.push(...(await use(MarkethallCaseService).orderIdsInOpenCases())),
    storeOrderCanceled: ({ id }, { use }) => use(MarkethallCaseService).endAsRefunded(id),
    settlementChanged: ({ order }, { use }) =>
      !worthLeft(order.settlements) && use(MarkethallCaseService).endAsRefunded(order.id),
  },
  mail: CASE_MAIL,
}

export default cases
