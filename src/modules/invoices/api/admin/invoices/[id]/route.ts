import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../api/support/request"
import { sendInvoice } from "../../../../document"
import InvoiceService from "../../../../services/invoice"

/** Gives an invoice or a credit note, as a page to print. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  sendInvoice(res, await resolve(req, InvoiceService).retrieve(req.params.id))
}
