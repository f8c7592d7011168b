import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import { sendInvoice } from "../../../../../document"
import InvoiceService from "../../../../../services/invoice"

/** Gives an order's invoice as a page to print, and issues it if it has none yet. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  sendInvoice(res, await resolve(req, InvoiceService).issueFor(req.params.id))
}
