import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { customFields } from "../../../current"

/** Gives the declared custom fields. */
export async function GET(_req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.json({ declarations: customFields() })
}
