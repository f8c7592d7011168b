import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import MarkethallCodeService from "../../../../../services/markethall-code"
import { resolve } from "../../../../support/request"

/** Copies a code with its markets and conditions. The copy is switched off. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ code: await resolve(req, MarkethallCodeService).duplicate(req.params.id) })
}
