import { resource } from "../../access/routes/policy"
import type { Module } from "../module"
import orders from "../orders"
import type { orderHooks } from "../orders/hooks"
import { invoiceMail } from "./mail"
import InvoiceService from "./services/invoice"

const PROVEN = {
  ":id": { standing: "proven order" },
  ":invoice_id": { standing: "within" },
} as const

/** Each store's invoices and credit notes. */
const invoices: Module<typeof orderHooks> = {
  folder: __dirname,
  uses: [orders],
  routes: [
    resource(
      "/admin/orders/:id",
      { entity: "Order" },
      { staff: ["GET /invoice", "GET /invoices"] },
    ),
    resource("/admin/invoices", { entity: "Invoice" }, { staff: ["GET /:id"] }),
    resource(
      "/store/orders/:id/invoices",
      { ids: PROVEN },
      { anyone: ["GET /", "GET /:invoice_id"] },
    ),
  ].flat(),
  tables: { invoice: "owned, read only", invoice_due: "super-admin" },
  hooks: {
    settlementChanged: ({ order }, { use }) => use(InvoiceService).markDue(order.id),
    storeOrderCanceled: ({ id }, { use }) => use(InvoiceService).markDue(id),
  },
  queues: [{ workNext: ({ use }) => use(InvoiceService).workNext(), restMs: 1000 }],
  mail: { "invoice.issued": invoiceMail },
}

export default invoices
