import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../../../api/support/request"
import { summaryOf } from "../../../../../document"
import InvoiceService from "../../../../../services/invoice"

/** Lists an order's invoices and credit notes. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ invoices: (await resolve(req, InvoiceService).listOf(req.params.id)).map(summaryOf) })
}
