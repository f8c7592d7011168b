import type { MedusaRequest, MedusaResponse } from "@medusajs/medusa"
import { resolve } from "../../../../../api/support/request"
import RevisionService from "../../../services/revision"

/** Gives a text that changes whenever the catalogue does, or null if that cannot be known. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  res.set("Cache-Control", "no-store")
  res.json({ revision: await resolve(req, RevisionService).current() })
}
