import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../../api/support/request"
import { recordNotFound } from "../../../../../../../../platform/database/refusals"
import { sendInvoice } from "../../../../../../document"
import InvoiceService from "../../../../../../services/invoice"

/** Gives one of a purchase's invoices or credit notes, as a page to print. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { id, invoice_id } = req.params
  const invoice = (await resolve(req, InvoiceService).listOf(id)).find(
    (each) => each.id === invoice_id,
  )
  if (!invoice) throw recordNotFound("invoice", invoice_id)
  sendInvoice(res, invoice)
}
