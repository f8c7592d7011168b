import { resource } from "../../access/routes/policy"
import type { Module } from "../module"
import orders from "../orders"
import type { orderHooks } from "../orders/hooks"
import translations from "../translations"
import { invoiceMail } from "./mail"
import { issueInvoices } from "./outbox"
import InvoiceService from "./services/invoice"

const SHOPPER_ID_RULES = {
  ":id": { exemption: "proven order" },
  ":invoice_id": { exemption: "within" },
} as const

/** Each store's invoices and credit notes. */
const invoices: Module<typeof orderHooks> = {
  folder: __dirname,
  uses: [orders, translations],
  routes: [
    resource(
      "/admin/orders/:id",
      { entity: "Order" },
      { staff: ["GET /invoice", "GET /invoices"] },
    ),
    resource("/admin/invoices", { entity: "Invoice" }, { staff: ["GET /:id"] }),
    resource(
      "/store/orders/:id/invoices",
      { ids: SHOPPER_ID_RULES },
      { anyone: ["GET /", "GET /:invoice_id"] },
    ),
  ].flat(),
  tables: { invoice: "owned, read only" },
  hooks: {
    settlementChanged: ({ order }, { manager }) =>
      issueInvoices.enqueue(manager, { order_id: order.id }),
    storeOrderCanceled: ({ id }, { manager }) => issueInvoices.enqueue(manager, { order_id: id }),
  },
  outbox: [
    issueInvoices.handledBy(({ order_id }, { use }) => use(InvoiceService).issueDue(order_id)),
  ],
  mail: { "invoice.issued": invoiceMail },
}

export default invoices
